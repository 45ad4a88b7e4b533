/**
 * A paused run in a file.
 *
 * <p>A checkpoint does not hold the model. Resuming builds and initialises the LPs as any run does,
 * and then overwrites their state. So whatever exists at that point, lambdas and read-only tables
 * included, is stored as a number, and only objects that events have made are made again. Where the
 * state does not fit the classes, the run is repeated up to the checkpoint's time, which is its
 * <i>recipe</i>, and checked against the stored hash of its events.
 *
 * <p>It all runs on the caller's thread, between stretches.
 */
@NullMarked
package dev.simkit.kernels.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
