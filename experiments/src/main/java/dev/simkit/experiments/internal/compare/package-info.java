/**
 * {@code simkit compare}: its plan, its stored data, and the tables and page that are made from
 * that data alone, so that a report can be redrawn anywhere. Nothing here is shared between
 * threads.
 */
@NullMarked
package dev.simkit.experiments.internal.compare;

import org.jspecify.annotations.NullMarked;
