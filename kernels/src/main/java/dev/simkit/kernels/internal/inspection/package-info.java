/**
 * Reads a model's class files before a run, and finds the code that cannot be repeated. It lists
 * what is safe: a call or a use that is in none of its tables is a hazard. It runs none of the
 * model's code but the static initialisers of classes whose fields it looks into.
 *
 * <ol>
 *   <li>{@code StateSample} finds the classes that the LPs' fields really hold.
 *   <li>{@code ValueFlow} starts from the LPs' methods. {@code MethodReader} turns each method that
 *       it reaches into {@code Operation}s on {@code Variable}s, and {@code AbstractObject}s flow
 *       between those: through the {@code Heap}, through calls ({@code Dispatch}) and through the
 *       JDK ({@code JdkFlow}), whose code is known only by its signatures and {@code JdkMethods}.
 *   <li>{@code Hazards}, {@code KeptViews} and {@code Comparisons} then judge each operation by the
 *       objects that reach it.
 * </ol>
 *
 * <p>All objects of a class share their fields, and all calls of a method in one {@code Context}
 * share its parameters, so more may seem to reach an operation than can. The code that builds the
 * model is not read: only what it leaves in the LPs and in static fields is seen.
 */
@NullMarked
package dev.simkit.kernels.internal.inspection;

import org.jspecify.annotations.NullMarked;
