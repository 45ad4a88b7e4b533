/**
 * Reliable, ordered frames between every two processes, carried by Aeron, and the detection of
 * failed peers. Nothing here knows about simulation.
 *
 * <p>Aeron's media driver has no thread of its own: whoever sends or looks for frames drives it, so
 * a frame costs no hand-over between threads. A {@code LinkMonitor} thread drives it a few times a
 * second as well, so that a process that is busy building or in a long event is not taken for dead.
 * The lock of {@code PeerLinks} guards all that the two share.
 */
@NullMarked
package dev.simkit.federation.internal.net;

import org.jspecify.annotations.NullMarked;
