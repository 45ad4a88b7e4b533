/**
 * ELP, event-level parallelism (Wang et al., 2012; Ho, 2009): one central queue and no partition. A
 * {@link dev.simkit.kernels.internal.elp.SafeEventSearch} takes from the front of the queue the
 * events that the {@link dev.simkit.kernels.internal.elp.SafetyRule} allows, workers run them, and
 * the {@link dev.simkit.kernels.internal.elp.CommitQueue} commits them in event order.
 *
 * <p>Invariants: an event runs only when no earlier one can still come to its LP, so nothing is
 * undone; an LP has at most one claimed event; timings decide who runs an event and when, never
 * what it does.
 *
 * <p>Threads: the {@link dev.simkit.kernels.internal.elp.CentralScheduler} and all that it refers
 * to belong to the peer that holds the lock, or else to the master. A batch and the LPs of its
 * events belong to the worker that runs it, from its claim until it is returned.
 */
@NullMarked
package dev.simkit.kernels.internal.elp;

import org.jspecify.annotations.NullMarked;
