/**
 * The whole head-to-head study: its parts, how they are run, and the data that comes out. One run
 * is under way at a time, and each is handed over for storing before the next starts, so the study
 * can be stopped and taken up again at any point. Nothing here is shared between threads.
 */
@NullMarked
package dev.simkit.benchmarks.internal.suite;

import org.jspecify.annotations.NullMarked;
