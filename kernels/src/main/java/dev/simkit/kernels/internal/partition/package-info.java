/**
 * Decides which worker runs which LP. A {@link dev.simkit.kernels.internal.partition.ModelProfile}
 * weighs the LPs and channels in a pilot run, and a multilevel partitioner divides the weighted
 * graph.
 *
 * <p>Effort is counted in events and edges, never in seconds, and random choices have fixed seeds,
 * so the same run always gets the same partition. It all happens before the run, on the calling
 * thread.
 */
@NullMarked
package dev.simkit.kernels.internal.partition;

import org.jspecify.annotations.NullMarked;
