/** CelKit, the sequential baseline of every speedup. It runs on the calling thread. */
@NullMarked
package dev.simkit.kernels.internal.cel;

import org.jspecify.annotations.NullMarked;
