/**
 * TCP NewReno, independent of what carries it. An LP owns a {@link dev.simkit.ip.tcp.TcpEndpoint}
 * and gives it timers and a {@link dev.simkit.ip.tcp.TcpCarrier}; a segment is one header word and
 * a length, so nothing is allocated as it travels.
 *
 * <p>The algorithms follow RFC 5681 (congestion control), 6582 (recovery), 3042 (limited transmit)
 * and 6298 (timeouts), except that a loss halves the congestion window, as in ns-2, and not the
 * data in flight. A connection starts established, and its application reads data the moment it is
 * in order.
 *
 * <p>All state is plain fields and containers, which belong to the owning LP and roll back with it.
 */
@NullMarked
package dev.simkit.ip.tcp;

import org.jspecify.annotations.NullMarked;
