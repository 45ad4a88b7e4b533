/**
 * Describes an ATM network as values, and turns the description into a model: it routes the
 * connections, makes the LPs and declares the channels that cells and messages really use.
 *
 * <p>One thread builds a model. Its factories then only read what was built.
 */
@NullMarked
package dev.simkit.atm.internal.network;

import org.jspecify.annotations.NullMarked;
