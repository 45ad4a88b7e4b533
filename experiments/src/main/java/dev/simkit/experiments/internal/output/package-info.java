/**
 * What all reports have in common: text, tables, CSV, JSON and pages, and the rule that no
 * unrelated file is overwritten. A name from a user is always data here, and never markup, a
 * formula or part of a path. Objects are used by one thread.
 */
@NullMarked
package dev.simkit.experiments.internal.output;

import org.jspecify.annotations.NullMarked;
