/**
 * Tables, pages and files made from a stored comparison and nothing else, so a report can be
 * redrawn anywhere. Names that came from users stay text in every format, and never become part of
 * a file's name. Nothing here is shared between threads.
 */
@NullMarked
package dev.simkit.benchmarks.internal.report;

import org.jspecify.annotations.NullMarked;
