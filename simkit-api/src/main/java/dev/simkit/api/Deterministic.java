package dev.simkit.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that code which looks as if it could not be repeated cannot change the answer: a static
 * counter that only a profiler reads, say, or a sum over a set. Without it, only CelKit runs such a
 * model. It covers a field, a method, or a class and those nested in it, and all code that is
 * reached through them, a library's too.
 *
 * <p>{@link Simulation#check} still fails on a difference that it sees.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface Deterministic {}
