package dev.simkit.api.internal.object;

import dev.simkit.api.ModelException;
import java.util.List;

/**
 * Makes a payload safe to send whose only mutable parts are the JDK's lists, such as those of
 * {@code Collectors.toList} or of Kotlin. Each becomes an unmodifiable copy, in a copy of the
 * records that lead to it.
 */
public record FrozenPayload(Object payload, Values values) {
  private static final int MAX_NESTING = 200;

  /** Returns the copy, or throws a {@link ModelException} that names what can change. */
  public Object copy() {
    Object copy = freeze(payload, 0);
    if (!values.isImmutable(copy)) {
      throw refusal(payload);
    }
    return copy;
  }

  private Object freeze(Object value, int nesting) {
    if (values.isImmutable(value)) {
      return value;
    }
    if (nesting > MAX_NESTING) {
      throw new ModelException(
          "a payload must be immutable, but %s is in a cycle, or can change more than %s objects deep; use records and List.copyOf"
              .formatted(Introspection.typeNameOf(payload), MAX_NESTING));
    }
    ClassDescription type = ClassDescription.of(value);
    if (value instanceof List<?> list && Introspection.isJdk(type.type)) {
      return list.stream().map(item -> item == null ? null : freeze(item, nesting + 1)).toList();
    }
    Object copy =
        type.canChange
            ? null
            : type.replaceParts(
                value,
                (field, part) ->
                    field != null && ClassDescription.holdsOnlyImmutables(field)
                        ? part
                        : freeze(part, nesting + 1));
    // The copy of an object that is compared by identity could never be found again.
    if (copy == null || !type.hasEquals()) {
      throw refusal(value);
    }
    return copy;
  }

  private ModelException refusal(Object part) {
    String name = Introspection.typeNameOf(part);
    return new ModelException(
        Introspection.adviceToOpen(part.getClass())
            .map(
                advice -> "the fields of a payload's %s cannot be read; %s".formatted(name, advice))
            .orElse(
                "a payload must be immutable, but %s %s; use a record of primitives, strings, records, List.copyOf, Set.copyOf and Map.copyOf"
                    .formatted(
                        Introspection.typeNameOf(payload),
                        part == payload ? "is not" : "holds a " + name)));
  }
}
