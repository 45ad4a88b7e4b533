package dev.simkit.kernels.internal.check;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.object.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A copy of a set or map that iterates backwards, and that a hash takes for the original. */
interface Reversed extends Values.StandIn {
  static Object of(Object table) {
    return table instanceof Map<?, ?> map ? new ReversedMap(map) : new ReversedSet((Set<?>) table);
  }

  @ReadOnly
  final class ReversedSet extends LinkedHashSet<Object> implements Reversed {
    private final Set<?> original;

    ReversedSet(Set<?> original) {
      super(backwards(original));
      this.original = original;
    }

    @Override
    public Object original() {
      return original;
    }
  }

  @ReadOnly
  final class ReversedMap extends LinkedHashMap<Object, Object> implements Reversed {
    private final Map<?, ?> original;

    ReversedMap(Map<?, ?> original) {
      this.original = original;
      backwards(original.keySet()).forEach(key -> put(key, original.get(key)));
    }

    @Override
    public Object original() {
      return original;
    }
  }

  private static List<Object> backwards(Set<?> items) {
    List<Object> list = new ArrayList<>(items);
    Collections.reverse(list);
    return list;
  }
}
