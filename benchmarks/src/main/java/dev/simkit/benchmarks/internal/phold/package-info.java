/**
 * PHOLD, the usual synthetic workload for parallel kernels, and its scenarios. The number of
 * pending events never changes. Each LP belongs to whichever thread the kernel gives it.
 */
@NullMarked
package dev.simkit.benchmarks.internal.phold;

import org.jspecify.annotations.NullMarked;
