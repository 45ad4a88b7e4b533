package dev.simkit.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that something which a run would warn about cannot change the answer: a static counter
 * that only a profiler reads, say, or a sum over a set. It silences the warnings about a field,
 * about a method and all that it calls, or about a class and those nested in it.
 *
 * <p>It changes nothing else. {@link Simulation#check} still fails on a difference that it sees.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface Deterministic {}
