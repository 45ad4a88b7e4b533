/**
 * The interface for kernels and event lists of your own. Start at {@link
 * dev.simkit.spi.CustomKernel} or {@link dev.simkit.spi.CustomEventList}. You implement only those
 * two, with their nested types. SimKit implements the others, so they may gain methods.
 *
 * <p>Events are ordered by time, then by <i>depth</i>, and then by tie-breakers. An event's depth
 * is the number of zero-delay sends in a row that led to it. Every event is later, in time or in
 * depth, than the one that sent it, so all those with the least time and depth are safe to run.
 */
@NullMarked
package dev.simkit.spi;

import org.jspecify.annotations.NullMarked;
