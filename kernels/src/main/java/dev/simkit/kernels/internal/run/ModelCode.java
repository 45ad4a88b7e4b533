package dev.simkit.kernels.internal.run;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the inspection has found in the code that a model's LPs can reach.
 *
 * @param hazards the code that cannot be repeated: clauses that each name the method, its line,
 *     what it does and the remedy
 * @param keptViews like clauses for code that keeps an event or a message, which the kernel reuses
 * @param comparedTypes the declared types whose objects it may tell apart by identity, as with
 *     {@code ==}, each with a clause that names such code
 * @param classes the model's classes whose code or static fields it uses, vouched for or not, by
 *     name
 * @param statics the model's static fields that it uses, but for those that are vouched for
 * @param staticsAfterSetUp those of them that events or reports use
 */
public record ModelCode(
    List<String> hazards,
    List<String> keptViews,
    Map<Class<?>, String> comparedTypes,
    List<Class<?>> classes,
    List<Field> statics,
    List<Field> staticsAfterSetUp,
    boolean readsClock) {
  public static final ModelCode HARMLESS =
      new ModelCode(List.of(), List.of(), Map.of(), List.of(), List.of(), List.of(), false);

  /** Returns code that could tell an object of some class from an equal one, if there is any. */
  public Optional<String> identityUse(Class<?> type) {
    for (Map.Entry<Class<?>, String> use : comparedTypes.entrySet()) {
      if (use.getKey().isAssignableFrom(type) && !Enum.class.isAssignableFrom(type)) {
        return Optional.of(use.getValue());
      }
    }
    return Optional.empty();
  }
}
