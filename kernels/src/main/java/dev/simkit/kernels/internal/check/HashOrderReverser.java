package dev.simkit.kernels.internal.check;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.Values;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.state.StateWalk;
import java.lang.reflect.Field;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reverses the hash-ordered sets and maps that the second build's LPs hold or receive. Their order
 * is fixed within one JVM, so without this a model that is wrongly marked deterministic would pass
 * every comparison, and then give another answer in another JVM.
 *
 * <p>An LP's own objects are changed in place. Immutable ones may be shared with the first build,
 * and are copied.
 */
final class HashOrderReverser {
  private static final int MAX_NESTING = 8;

  private final Values values = new Values();
  private final ModelCode code;

  /** What has been made of the objects that LPs hold, so that shared ones stay shared. */
  private final IdentityHashMap<Object, Object> replacements = new IdentityHashMap<>();

  private final IdentityHashMap<LpCore, Set<String>> places = new IdentityHashMap<>();

  HashOrderReverser(ModelCode code) {
    this.code = code;
  }

  void reverseState(LpCore duplicate) {
    for (ReachedObject reached : StateWalk.from(duplicate, values)) {
      Class<?> type = reached.type().type;
      if (!reached.type().isLibraryState() && !type.isRecord() && !type.isHidden()) {
        reverseFields(reached.object(), duplicate, true);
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
    if (payload == null || reversed == null || reversed == payload) {
      return event;
    }
    note(duplicate, "the payload " + Introspection.nameOf(payload.getClass()));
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
    for (Field field : ClassDescription.of(object).objects) {
      Object value = Introspection.read(field, object);
      // A rollback would miss the writes to a reversed table, so one that is state stays.
      if (value != null
          && (field.isAnnotationPresent(ReadOnly.class) || !ClassDescription.of(value).canChange)) {
        Object reversed =
            deep
                ? replacements.computeIfAbsent(value, same -> reverse(same, 0))
                : reverse(value, MAX_NESTING);
        if (reversed != value && field.getType().isInstance(reversed)) {
          Introspection.write(field, object, reversed);
          note(duplicate, Introspection.nameOf(field));
        }
      }
    }
  }

  /** Returns a copy of a value that has its tables reversed, or the value itself if it has none. */
  private Object reverse(Object value, int nesting) {
    ClassDescription type = ClassDescription.of(value);
    // The model could tell a copy from the original, or a stand-in from its mutable parts.
    if (type.isConstant
        || !type.hasEquals()
        || code.identityUse(type.type).isPresent()
        || (!type.canChange && !values.isImmutable(value))) {
      return value;
    }
    if (type.adapter != null && type.adapter.isHashOrdered()) {
      return value instanceof IdentityHashMap ? value : Reversed.of(value);
    }
    Object copy =
        nesting == MAX_NESTING || !type.isMadeFromParts()
            ? null
            : type.replaceParts(value, (field, part) -> reverse(part, nesting + 1));
    return copy == null ? value : copy;
  }

  private void note(LpCore duplicate, String place) {
    places.computeIfAbsent(duplicate, lp -> new TreeSet<>()).add(place);
  }
}
