/**
 * A switch's control processor, as two LPs, and the messages by which calls are set up and
 * released. Messages follow the call's route hop by hop, as cells that are never lost.
 *
 * <p>Every admitted call has bandwidth reserved on both of its ports at each switch, until a
 * rejection or a release passes. The table of calls is shared and read-only.
 */
@NullMarked
package dev.simkit.atm.internal.signalling;

import org.jspecify.annotations.NullMarked;
