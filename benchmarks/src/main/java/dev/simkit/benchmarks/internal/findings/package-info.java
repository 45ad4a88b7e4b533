/**
 * The findings of the papers that SimKit follows, each as a test of the suite's data. Claims are
 * paraphrased, and a verdict is only ever computed. Nothing here is shared between threads.
 */
@NullMarked
package dev.simkit.benchmarks.internal.findings;

import org.jspecify.annotations.NullMarked;
