/**
 * What the conservative kernels share: LPs run only when no earlier event can still arrive.
 *
 * <p>The unit of scheduling is a {@link dev.simkit.kernels.internal.conservative.Cluster}: one LP,
 * or several whose lookahead is too short to run them apart. A {@link
 * dev.simkit.kernels.internal.conservative.ClusterScheduler} visits a fixed list of clusters, and
 * belongs to one thread at a time. Clusters share only their clocks and the channels between them.
 *
 * <p>A cluster publishes its sends before its clock, and a receiver reads the clock before the
 * sends; so it holds every event earlier than the sender's clock plus the channel's lookahead.
 */
@NullMarked
package dev.simkit.kernels.internal.conservative;

import org.jspecify.annotations.NullMarked;
