/**
 * What the jcstress tests share. The tests stand in the kernels' own packages, to reach classes
 * that are private to those. Each has two actors, so that two cores are enough to run it.
 */
@NullMarked
package dev.simkit.stress;

import org.jspecify.annotations.NullMarked;
