/**
 * The suite's folder, and the evaluation that is written from its stored data and nothing else.
 * Prose says only what was run and how; every figure and verdict is computed. Any part of the data
 * may be missing. Nothing here is shared between threads.
 */
@NullMarked
package dev.simkit.benchmarks.internal.evaluation;

import org.jspecify.annotations.NullMarked;
