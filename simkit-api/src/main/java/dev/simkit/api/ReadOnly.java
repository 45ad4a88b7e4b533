package dev.simkit.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that an object does not change during a run, so that LPs may share it and no kernel need
 * save it: a routing table, say. On a field it covers whatever the field refers to; on a type,
 * every instance. The promise includes all that is reachable from there, and kernels take it on
 * trust. On a static final field it holds from when the class is initialised, so also while a model
 * is built.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface ReadOnly {}
