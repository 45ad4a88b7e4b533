package dev.simkit.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class of LP whose events run only once they are certain, on every kernel. Its handler
 * then never sees a state that the true run does not have, and its state is never saved or rolled
 * back. Use it for a handler that could loop for ever if an earlier event had yet to arrive.
 *
 * <p>An optimistic worker waits whenever such an event is its next one, so mark few LPs.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface NeverSpeculative {}
