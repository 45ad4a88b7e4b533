/**
 * Reads delimited text, for traffic traces and edge lists alike. The separator, and whether a run
 * of them is padding, are settled once for a file. One thread reads it, before a run.
 */
@NullMarked
package dev.simkit.networks.internal.table;

import org.jspecify.annotations.NullMarked;
