package dev.simkit.kernels.internal.check;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.object.Values;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set or map that is another one, but for iterating backwards. */
interface Reversed extends Values.StandIn {

  /** Returns one of a set or map. */
  static Object of(Object collection) {
    return collection instanceof Map<?, ?> map
        ? new ReversedMap<>(map)
        : new ReversedSet<>((Set<?>) collection);
  }

  @ReadOnly
  final class ReversedSet<T> extends AbstractSet<T> implements Reversed {
    private final Set<T> set;

    ReversedSet(Set<T> set) {
      this.set = set;
    }

    @Override
    public Object original() {
      return set;
    }

    @Override
    public Iterator<T> iterator() {
      List<T> items = new ArrayList<>(set);
      Collections.reverse(items);
      return items.iterator();
    }

    @Override
    public boolean contains(Object item) {
      return set.contains(item);
    }

    @Override
    public int size() {
      return set.size();
    }
  }

  @ReadOnly
  final class ReversedMap<K, V> extends AbstractMap<K, V> implements Reversed {
    private final Map<K, V> map;

    ReversedMap(Map<K, V> map) {
      this.map = map;
    }

    @Override
    public Object original() {
      return map;
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
      return new ReversedSet<>(map.entrySet());
    }

    @Override
    public @Nullable V get(Object key) {
      return map.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
      return map.containsKey(key);
    }
  }
}
