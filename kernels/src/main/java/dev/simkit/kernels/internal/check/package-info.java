/**
 * Finds what would keep a model from giving one answer, and names the first LP, event and field at
 * fault.
 *
 * <p>It looks for a difference that it can show, which also tests what the author has vouched for.
 * If there is none, it fails for what the inspection has found, as other kernels would. All of it
 * runs on the calling thread, apart from the kernels' own runs.
 */
@NullMarked
package dev.simkit.kernels.internal.check;

import org.jspecify.annotations.NullMarked;
