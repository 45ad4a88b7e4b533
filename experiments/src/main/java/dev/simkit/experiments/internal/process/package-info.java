/**
 * Starts other JVMs, and gives a workload to the processes of a federation. The calling thread does
 * all of it.
 */
@NullMarked
package dev.simkit.experiments.internal.process;

import org.jspecify.annotations.NullMarked;
