/**
 * Bytes as federations and checkpoints store them: numbers, texts and immutable values, and files
 * that appear whole and have one writer.
 *
 * <p>A reader trusts nothing: what it allocates is bounded by the bytes that it has. One thread at
 * a time uses each object.
 */
@NullMarked
package dev.simkit.kernels.internal.io;

import org.jspecify.annotations.NullMarked;
