/**
 * Gate-level simulation of a synchronous circuit, with one LP for each gate and flip-flop. The
 * clock is slow enough for the logic to settle, so delays decide the events but not the outputs.
 * Each LP belongs to whichever thread the kernel gives it.
 */
@NullMarked
package dev.simkit.benchmarks.internal.circuit;

import org.jspecify.annotations.NullMarked;
