/**
 * Measures speed. {@code TimingLoop} decides what runs when, {@code JvmPool} makes each run in
 * another JVM, and {@code WorkloadResults} turns the runs into ratios. One run is under way at a
 * time, so that runs do not compete for cores, and one thread uses each object.
 */
@NullMarked
package dev.simkit.experiments.internal.timing;

import org.jspecify.annotations.NullMarked;
