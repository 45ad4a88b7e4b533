/**
 * Takes a run through its stretches: from kernel to kernel, and to and from checkpoints.
 *
 * <p>Between two stretches no worker exists, every event before the run's time has run, and no
 * later one. Everything here runs on the caller's thread.
 */
@NullMarked
package dev.simkit.kernels.internal.stretch;

import org.jspecify.annotations.NullMarked;
