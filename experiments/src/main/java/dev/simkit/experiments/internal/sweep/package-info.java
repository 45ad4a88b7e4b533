/**
 * Parameter sweeps. The folder is the only state: a run counts as made when its file exists, and a
 * file appears whole or not at all. As a run's answer depends only on its settings and seed, any
 * thread, process or host may make any run, and they need no lock.
 */
@NullMarked
package dev.simkit.experiments.internal.sweep;

import org.jspecify.annotations.NullMarked;
