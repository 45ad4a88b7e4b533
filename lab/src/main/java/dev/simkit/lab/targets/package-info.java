/**
 * The speed targets: each is a ratio between two timings that are taken in turn on one machine.
 * Targets share their runs, and one run is under way at a time.
 */
@NullMarked
package dev.simkit.lab.targets;

import org.jspecify.annotations.NullMarked;
