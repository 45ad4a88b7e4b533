/**
 * A run as all kernels see it: its LPs, pending events and time, its output, and its report. Only
 * the part in between is a kernel's own. The calling thread does all of this, except that output
 * may be committed by any thread, one at a time.
 */
@NullMarked
package dev.simkit.kernels.internal.run;

import org.jspecify.annotations.NullMarked;
