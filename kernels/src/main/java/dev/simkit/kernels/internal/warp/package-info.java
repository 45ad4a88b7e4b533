/**
 * WarpKit: Time Warp (Jefferson, 1985) with the mechanisms of Unger et al. (2000).
 *
 * <p>Each worker owns a fixed set of LPs, with their pending events, history and undo log; workers
 * share only the {@link dev.simkit.kernels.internal.sync.Mailbox}es between them, their clocks and
 * GVT, and touch those once for each batch. Stragglers and anti-messages wait in the pending list
 * like any event, and act when they reach its front. Mailboxes keep order, so an anti-message
 * arrives after its event and before any replacement.
 */
@NullMarked
package dev.simkit.kernels.internal.warp;

import org.jspecify.annotations.NullMarked;
