/**
 * Packet networks, wired and wireless, with UDP and TCP flows on fixed routes. Each node of a
 * topology is one LP, with the node's number as its id, and times are in picoseconds.
 *
 * <p>A packet is three words: its hop and size, its transport header, and the time it was sent.
 * Every packet is counted once, where it is, as delivered, dropped or in flight.
 *
 * <p>The forwarding table is shared and never changes; everything else belongs to one LP.
 */
@NullMarked
package dev.simkit.ip.internal.packet;

import org.jspecify.annotations.NullMarked;
