/**
 * Other simulators, running the same workloads as well as they can, for {@code compare} to time
 * beside the kernels. Each run is single-threaded.
 */
@NullMarked
package dev.simkit.lab.peers;

import org.jspecify.annotations.NullMarked;
