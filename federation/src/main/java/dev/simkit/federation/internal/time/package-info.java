/**
 * Synchronises the processes while events run. Each has the whole graph of clusters, but LPs only
 * for its own; the {@link dev.simkit.federation.internal.time.Gateway} stands in for the rest, so
 * that to a local scheduler another process looks just like another thread.
 *
 * <p>Links keep order, and a clock is sent after the events that were published before it. So a
 * clock that has arrived gives the same guarantee as one between threads. All of this belongs to
 * the first worker, which runs it between its passes.
 */
@NullMarked
package dev.simkit.federation.internal.time;

import org.jspecify.annotations.NullMarked;
