/**
 * The one model of a model's objects, which rollback, checkpoints, checks, the inspection, payloads
 * and federations all use. So what one of them accepts, all do.
 *
 * <p>A {@link ClassDescription} says what a class is. The JDK's classes, whose fields are closed,
 * are in two tables: {@link ValueType} and {@link JdkAdapter}. An {@link ObjectWalk} visits what
 * some objects lead to. Descriptions may be shared; one thread at a time uses any other object.
 */
@NullMarked
package dev.simkit.api.internal.object;

import org.jspecify.annotations.NullMarked;
