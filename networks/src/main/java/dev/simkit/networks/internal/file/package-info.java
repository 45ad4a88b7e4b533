/**
 * Reads the parts of a scenario file that every kind of network has: its format and version, the
 * files that it extends, defaults, groups, and the list of connections. YAML is parsed into a tree
 * whose values know their lines. Every fault is an {@link dev.simkit.api.InputException} of one
 * line that begins with the file's name.
 *
 * <p>All of it is used by one thread, before a run. It is not part of the public API.
 */
@NullMarked
package dev.simkit.networks.internal.file;

import org.jspecify.annotations.NullMarked;
