/**
 * Reads the nodes, links, stations and flows of a scenario file of the format {@code simkit-ip}.
 * The built-in {@code defaults.yaml} is the list of valid keys as well as of their defaults.
 *
 * <p>Every fault names the file, the line and the item, and is found before any route is searched
 * for. One thread does the reading, before a run.
 */
@NullMarked
package dev.simkit.ip.internal.file;

import org.jspecify.annotations.NullMarked;
