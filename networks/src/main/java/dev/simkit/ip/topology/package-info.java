/**
 * Maps of networks, built in code or read from files, and the routes through them, for packets and
 * cells alike. Delays are in picoseconds.
 *
 * <p>A topology and a route are immutable, so LPs may share them. Builders and {@link
 * dev.simkit.ip.topology.ShortestPaths} are for one thread, while a model is being built.
 */
@NullMarked
package dev.simkit.ip.topology;

import org.jspecify.annotations.NullMarked;
