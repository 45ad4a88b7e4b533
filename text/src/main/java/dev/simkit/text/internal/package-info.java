/**
 * Decodes the text files that users give to any module: scenarios, maps, traces, partitions and
 * federations. It is not part of the public API, and holds no state.
 */
@NullMarked
package dev.simkit.text.internal;

import org.jspecify.annotations.NullMarked;
