/**
 * Reads graphs, as maps of networks or as contacts between people. One thread reads a file, before
 * a run.
 *
 * <p>The reader of each format gives a {@code RawGraph} of text, and refuses only faults of
 * structure. {@code MapConverter} gives that text its meaning, the same for every format.
 */
@NullMarked
package dev.simkit.networks.internal.graph;

import org.jspecify.annotations.NullMarked;
