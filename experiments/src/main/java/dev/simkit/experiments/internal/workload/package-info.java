/**
 * From what a user typed to a simulation that is ready to run. Bad input is refused here, before
 * any event. Nothing here is shared between threads.
 */
@NullMarked
package dev.simkit.experiments.internal.workload;

import org.jspecify.annotations.NullMarked;
