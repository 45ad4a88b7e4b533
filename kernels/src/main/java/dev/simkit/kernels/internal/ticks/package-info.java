/**
 * Refuses a model that counts in a longer tick, but uses picoseconds as if they were ticks. {@code
 * Time}'s methods are static and cannot know their model, so this reads the class files. A model in
 * picoseconds is never read.
 *
 * <p>It refuses only what it has traced from the call that gives picoseconds to one that takes
 * ticks. A value that it cannot follow is taken to be right.
 */
@NullMarked
package dev.simkit.kernels.internal.ticks;

import org.jspecify.annotations.NullMarked;
