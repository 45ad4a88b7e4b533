/**
 * What every part of an ATM network shares: the cell, its service classes, the links that carry it
 * and the switching table.
 *
 * <p>A cell is one event. The LP that holds a user cell passes it on, drops it, delivers it or
 * reports it as in flight, so cells are conserved. Tables are filled while the model is built and
 * only read afterwards, by any thread. Times are in picoseconds.
 */
@NullMarked
package dev.simkit.atm.internal.cell;

import org.jspecify.annotations.NullMarked;
