/**
 * From what a user typed to a simulation that is ready to run. Bad input is refused here, before
 * any event. A command that builds a model more than once does so through a {@code ModelLoader},
 * for fresh static fields. Only those loaders and their pool are shared between threads.
 */
@NullMarked
package dev.simkit.experiments.internal.workload;

import org.jspecify.annotations.NullMarked;
