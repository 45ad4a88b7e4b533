/**
 * Head-to-head runs: what to run, running it in other JVMs, and the figures that come out. One run
 * is under way at a time, so that runs do not compete for cores. A {@link
 * dev.simkit.benchmarks.internal.compare.Study} holds all that a report needs.
 */
@NullMarked
package dev.simkit.benchmarks.internal.compare;

import org.jspecify.annotations.NullMarked;
