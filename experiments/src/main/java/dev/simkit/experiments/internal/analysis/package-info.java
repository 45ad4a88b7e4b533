/** What {@code simkit analyze} prints and writes. Nothing here is shared between threads. */
@NullMarked
package dev.simkit.experiments.internal.analysis;

import org.jspecify.annotations.NullMarked;
