/**
 * Reads a model's class files before a run, and warns of code that could make the answer depend on
 * the kernel or the day. It runs none of the model's code, and reads no static field.
 *
 * <p>{@code StateSample} finds the classes in the LPs' state, {@code CallGraph} the methods that
 * their handlers can reach, and {@code ValueFlow} what those do with shared and unordered values.
 * All three approximate: a warning is no proof of harm, nor its absence a proof of safety.
 */
@NullMarked
package dev.simkit.kernels.internal.inspection;

import org.jspecify.annotations.NullMarked;
