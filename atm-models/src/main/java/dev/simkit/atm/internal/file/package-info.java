/**
 * Reads the switches, links and connections of an ATM scenario file into a {@link
 * dev.simkit.atm.internal.network.AtmNetwork}. The built-in {@code defaults.yaml} is the list of
 * valid keys as well as of their defaults.
 *
 * <p>Every fault names the file, the line and the item. A parsed file is immutable.
 */
@NullMarked
package dev.simkit.atm.internal.file;

import org.jspecify.annotations.NullMarked;
