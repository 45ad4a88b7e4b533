/**
 * Finds what would keep a model from giving one answer, and names the first LP, event and field at
 * fault.
 *
 * <p>A model fails only for a difference that was observed. Suspect calls in the model's class
 * files, such as those that read the wall clock, only explain a difference or cause a warning. All
 * of it runs on the calling thread, apart from the kernels' own runs.
 */
@NullMarked
package dev.simkit.kernels.internal.check;

import org.jspecify.annotations.NullMarked;
