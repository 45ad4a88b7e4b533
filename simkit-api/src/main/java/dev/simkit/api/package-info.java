/**
 * All that a model needs: write {@link dev.simkit.api.Lp}s, put them in a {@link
 * dev.simkit.api.Model} and run it with a {@link dev.simkit.api.Simulation}.
 *
 * <p>A model and a seed define one result. Every kernel, thread count and partition gives the same
 * events, statistics, trace and fingerprint, bit for bit.
 *
 * <p>An LP and all that it holds are used by one thread at a time, so models need no locks. Some
 * classes extend one from an {@code internal} package. What they inherit or override from there is
 * for the kernels, and is no part of the API.
 */
@NullMarked
package dev.simkit.api;

import org.jspecify.annotations.NullMarked;
