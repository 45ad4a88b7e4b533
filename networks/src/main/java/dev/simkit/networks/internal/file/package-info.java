/**
 * Reads users' text files, for every model module: the one place that decodes bytes, and YAML as a
 * tree whose values know their lines. Every fault is an {@link dev.simkit.api.InputException} of
 * one line that begins with the file's name.
 *
 * <p>All of it is used by one thread, before a run. It is not part of the public API.
 */
@NullMarked
package dev.simkit.networks.internal.file;

import org.jspecify.annotations.NullMarked;
