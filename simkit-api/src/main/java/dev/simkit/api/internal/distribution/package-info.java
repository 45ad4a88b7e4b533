/**
 * The {@link dev.simkit.api.Distribution}s, and the reader of their text form.
 *
 * <p>Each is a record, so that it can be rolled back, stored and sent between processes. Libraries
 * have these samplers too, but on {@link Math}, whose last bit depends on the platform.
 *
 * <p>Users' results rest on every draw made here, and on its order. The names of the records and of
 * their fields enter the fingerprint of a run that sends one as a payload. None of that may change.
 */
@NullMarked
package dev.simkit.api.internal.distribution;

import org.jspecify.annotations.NullMarked;
