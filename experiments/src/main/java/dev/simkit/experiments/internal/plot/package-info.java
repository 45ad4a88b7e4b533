/**
 * Plots: what they show, apart from how they are drawn. A kernel has one colour and one marker in
 * all of them, and dotted lines are kept for what was not measured. Nothing here is shared between
 * threads.
 */
@NullMarked
package dev.simkit.experiments.internal.plot;

import org.jspecify.annotations.NullMarked;
