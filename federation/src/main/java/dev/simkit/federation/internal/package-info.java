/**
 * One run across processes. Each joins as a {@link dev.simkit.federation.internal.Member}, builds
 * the model, and then is a {@link dev.simkit.federation.internal.Federate}: WaiKit's engine on its
 * own share of the LPs. Rank 0 checks that all have the same run, places the LPs, writes the trace
 * and makes the report.
 *
 * <p>A run completes; or is interrupted, and rank 0 reports on what was done; or ends in every
 * process with an exception that names a rank. The calling thread does all but run the events.
 */
@NullMarked
package dev.simkit.federation.internal;

import org.jspecify.annotations.NullMarked;
