/**
 * An SIRS epidemic on a contact graph, with one LP for each person. The graph is generated or read
 * before the run and never changes. Each LP belongs to whichever thread the kernel gives it.
 */
@NullMarked
package dev.simkit.benchmarks.internal.epidemic;

import org.jspecify.annotations.NullMarked;
