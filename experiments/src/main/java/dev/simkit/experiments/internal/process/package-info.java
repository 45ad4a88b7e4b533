/**
 * Starts other JVMs, gives a workload to the processes of a federation, and fits threads to cores.
 * The calling thread does all of it.
 */
@NullMarked
package dev.simkit.experiments.internal.process;

import org.jspecify.annotations.NullMarked;
