/** A kernel and an event list that use only the public interface of SimKit. */
@NullMarked
package yawns;

import org.jspecify.annotations.NullMarked;
