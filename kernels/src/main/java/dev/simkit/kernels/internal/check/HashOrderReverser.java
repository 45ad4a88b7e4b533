package dev.simkit.kernels.internal.check;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Immutables;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.JdkValues;
import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.io.RecordFactory;
import dev.simkit.kernels.internal.state.FieldLayout;
import dev.simkit.kernels.internal.state.StateWalk;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objenesis.Objenesis;
import org.objenesis.ObjenesisStd;

/**
 * Reverses the hash-ordered sets and maps that the second build's LPs hold or receive. Their order
 * is fixed within one JVM, so without this a model that depends on it would pass every comparison,
 * and then give another answer in another JVM.
 *
 * <p>An LP's own objects are changed in place. Immutable ones may be shared with the first build,
 * and are copied.
 */
final class HashOrderReverser {
  private static final int MAX_NESTING = 8;

  private final Objenesis objenesis = new ObjenesisStd();
  private final StateWalk walk = new StateWalk();

  /** What has been made of the objects that LPs hold, so that shared ones stay shared. */
  private final IdentityHashMap<Object, Object> replacements = new IdentityHashMap<>();

  private final IdentityHashMap<LpCore, Set<String>> places = new IdentityHashMap<>();

  void reverseState(LpCore duplicate) {
    for (Object object : walk.objectsOf(duplicate)) {
      if (!(object instanceof Container)
          && !object.getClass().isRecord()
          && !object.getClass().isHidden()
          && !object.getClass().isArray()) {
        reverseFields(object, duplicate, true);
      }
    }
  }

  /** Reverses what an event has stored in the LP itself. It does not look into other objects. */
  void reverseOwnFields(LpCore duplicate) {
    reverseFields(duplicate, duplicate, false);
  }

  /** Returns the event as the duplicate gets it. */
  EventCopy reverse(EventCopy event, LpCore duplicate) {
    Object payload = event.payload();
    Object reversed = payload == null ? null : reverse(payload, 0);
    if (reversed == null || reversed == payload) {
      return event;
    }
    note(
        duplicate,
        "the payload " + Introspection.nameOf(Objects.requireNonNull(payload).getClass()));
    return event.withPayload(reversed, event.payloadHash());
  }

  /** Returns a clause that names what was reversed for an LP, or nothing. */
  String explanation(LpCore duplicate) {
    Set<String> names = places.get(duplicate);
    return names == null
        ? ""
        : "; that build reverses the hash order of "
            + String.join(" and ", names)
            + ", so iterate over a List instead";
  }

  private void reverseFields(Object object, LpCore duplicate, boolean deep) {
    for (Field field : FieldLayout.ofClass(object.getClass()).objects()) {
      Object value = Introspection.read(field, object);
      // A reversed table takes no writes, so a mutable one stays unless it is marked read-only.
      if (value != null
          && (deep || JdkValues.isHashOrdered(value))
          && (field.isAnnotationPresent(ReadOnly.class)
              || ClassMutability.isFixedCollection(value)
              || Immutables.isImmutable(value))) {
        Object reversed =
            deep
                ? replacements.computeIfAbsent(value, same -> reverse(same, 0))
                : Reversed.of(value);
        if (reversed != value && field.getType().isInstance(reversed)) {
          Introspection.write(field, object, reversed);
          note(duplicate, Introspection.nameOf(field));
        }
      }
    }
  }

  /** Returns a copy of a value that has its tables reversed, or the value itself if it has none. */
  private Object reverse(Object value, int nesting) {
    if (JdkValues.isHashOrdered(value)) {
      return Reversed.of(value);
    }
    if (nesting == MAX_NESTING) {
      return value;
    }
    if (value instanceof List<?> list && ClassMutability.isFixedCollection(list)) {
      List<?> items =
          list.stream().map(item -> item == null ? null : reverse(item, nesting + 1)).toList();
      return IntStream.range(0, items.size()).allMatch(i -> items.get(i) == list.get(i))
          ? value
          : items;
    }
    if (!ClassMutability.hasOnlyFinalFields(value) || value.getClass().isHidden()) {
      return value;
    }
    Map<String, Object> changed = new HashMap<>();
    for (Field field : FieldLayout.ofClass(value.getClass()).objects()) {
      Object part = Introspection.read(field, value);
      Object reversed = part == null ? null : reverse(part, nesting + 1);
      if (reversed != part && field.getType().isInstance(reversed)) {
        changed.put(field.getName(), reversed);
      }
    }
    return changed.isEmpty() ? value : copy(value, changed);
  }

  private Object copy(Object original, Map<String, Object> changed) {
    Class<?> type = original.getClass();
    List<Field> fields = Introspection.fieldsOf(type);
    Function<Field, @Nullable Object> valueOf =
        field ->
            changed.containsKey(field.getName())
                ? changed.get(field.getName())
                : Introspection.read(field, original);
    if (!type.isRecord()) {
      Object copy = objenesis.newInstance(type);
      fields.forEach(field -> Introspection.write(field, copy, valueOf.apply(field)));
      return copy;
    }
    RecordFactory factory = RecordFactory.of(type);
    @Nullable Object[] arguments = new Object[fields.size()];
    for (int i = 0; i < fields.size(); i++) {
      arguments[factory.positions().get(i)] = valueOf.apply(fields.get(i));
    }
    try {
      Object copy = factory.constructor().newInstance(arguments);
      // A constructor may change its values, and then the copy would differ in more than order.
      return Snapshot.ofValue("", original).difference(Snapshot.ofValue("", copy)).isEmpty()
          ? copy
          : original;
    } catch (ReflectiveOperationException refused) {
      return original;
    }
  }

  private void note(LpCore duplicate, String place) {
    places.computeIfAbsent(duplicate, lp -> new TreeSet<>()).add(place);
  }
}
