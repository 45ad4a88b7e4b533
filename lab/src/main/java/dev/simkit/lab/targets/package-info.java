/**
 * What the suite and its speed targets need that is not shipped: scenarios that are hard on a
 * kernel, and the timing of whole processes beside ns-2 and ns-3.
 */
@NullMarked
package dev.simkit.lab.targets;

import org.jspecify.annotations.NullMarked;
