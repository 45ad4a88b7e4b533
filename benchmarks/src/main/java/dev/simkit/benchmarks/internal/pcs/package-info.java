/**
 * A personal communication services (PCS) network: mobile phones on a torus of cells. A cell is an
 * LP and a phone is an event, so the number of pending events never changes. Each LP belongs to
 * whichever thread the kernel gives it.
 */
@NullMarked
package dev.simkit.benchmarks.internal.pcs;

import org.jspecify.annotations.NullMarked;
