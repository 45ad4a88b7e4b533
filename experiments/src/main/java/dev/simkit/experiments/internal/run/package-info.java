/**
 * What is written of one run: its summary, JSON and trace, and a folder with a page that shows a
 * network's load, loss, delays and queues. One thread at a time hands in trace lines, and the
 * calling thread writes when the run is over.
 */
@NullMarked
package dev.simkit.experiments.internal.run;

import org.jspecify.annotations.NullMarked;
