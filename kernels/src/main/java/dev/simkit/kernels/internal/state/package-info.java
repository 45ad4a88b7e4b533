/**
 * Finds an LP's state by inspection, refuses what a kernel cannot run correctly, and saves and
 * restores the rest for rollback.
 *
 * <p>Containers log their own writes. Plain fields and arrays cannot. A few fields are simply
 * copied before each event; each of the others has a shadow copy that is compared after every
 * event, and only the differences are logged. Between events every shadow equals its original.
 * Where that is impossible or costly, a kernel takes a {@link
 * dev.simkit.kernels.internal.state.StateCopy} of the whole LP now and then. An LP's state belongs
 * to the thread that runs the LP.
 */
@NullMarked
package dev.simkit.kernels.internal.state;

import org.jspecify.annotations.NullMarked;
