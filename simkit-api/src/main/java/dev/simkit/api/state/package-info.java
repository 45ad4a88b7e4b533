/**
 * Containers for an LP's state. Each logs its own writes when the kernel may roll back, so an event
 * costs what it touches, however large the container. Make them with {@code new}, at any time; each
 * belongs to one LP.
 *
 * <p>Prefer immutable items, such as records. Mutable ones are rolled back too, but with many of
 * them an optimistic kernel copies the whole LP now and then, and a rollback restores all of it.
 */
@NullMarked
package dev.simkit.api.state;

import org.jspecify.annotations.NullMarked;
