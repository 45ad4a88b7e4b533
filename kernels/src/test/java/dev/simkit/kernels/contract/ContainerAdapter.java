package dev.simkit.kernels.contract;

import dev.simkit.api.state.DoubleArray;
import dev.simkit.api.state.LongArray;
import dev.simkit.api.state.LongMap;
import dev.simkit.api.state.LongQueue;
import dev.simkit.api.state.ObjectList;
import dev.simkit.api.state.ObjectMap;
import dev.simkit.api.state.ObjectQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/**
 * One interface for every container, with keys from 0 to {@link #KEYS}. Taking from or peeking at
 * an empty place gives null.
 */
record ContainerAdapter<T>(BiConsumer<Integer, T> put, IntFunction<T> take, IntFunction<T> peek) {
  static final int KEYS = 12;

  static ContainerAdapter<Long> ofNumberContainer(int sort) {
    return over(newNumberContainer(sort));
  }

  private static Object newNumberContainer(int sort) {
    return List.of(new LongQueue(), new LongMap(), new LongArray(KEYS), new DoubleArray(KEYS))
        .get(sort);
  }

  private static ContainerAdapter<Long> over(Object container) {
    if (container instanceof LongQueue queue) {
      return new ContainerAdapter<>(
          (key, item) -> queue.add(item),
          key -> queue.isEmpty() ? null : queue.remove(),
          key -> queue.isEmpty() ? null : queue.first());
    }
    if (container instanceof LongMap map) {
      IntFunction<Long> peek = key -> map.containsKey(key) ? map.getOrDefault(key, 0) : null;
      IntFunction<Long> take =
          key -> {
            Long item = peek.apply(key);
            map.remove(key);
            return item;
          };
      return new ContainerAdapter<>((key, item) -> map.put(key, item), take, peek);
    }
    if (container instanceof LongArray array) {
      return new ContainerAdapter<>(array::set, array::get, array::get);
    }
    DoubleArray array = (DoubleArray) container;
    IntFunction<Long> get = key -> (long) array.get(key);
    return new ContainerAdapter<>((key, item) -> array.set(key, item.doubleValue()), get, get);
  }

  /**
   * Returns the same from records, as a checkpoint cannot store a lambda that an event has made.
   */
  static ContainerAdapter<Long> ofNumberContainerWithoutLambdas(int sort) {
    Object container = newNumberContainer(sort);
    return new ContainerAdapter<>(
        new Put(container), new Get(container, true), new Get(container, false));
  }

  private record Put(Object container) implements BiConsumer<Integer, Long> {
    @Override
    public void accept(Integer key, Long item) {
      over(container).put.accept(key, item);
    }
  }

  private record Get(Object container, boolean takes) implements IntFunction<Long> {
    @Override
    public Long apply(int key) {
      return (takes ? over(container).take : over(container).peek).apply(key);
    }
  }

  static <T> ContainerAdapter<T> ofObjectContainer(int sort) {
    return switch (sort) {
      case 0 -> {
        ObjectQueue<T> queue = new ObjectQueue<>();
        yield new ContainerAdapter<>(
            (key, item) -> queue.add(item),
            key -> queue.isEmpty() ? null : queue.remove(),
            key -> queue.isEmpty() ? null : queue.first());
      }
      case 1 -> {
        ObjectMap<T> map = new ObjectMap<>();
        yield new ContainerAdapter<>((key, item) -> map.put(key, item), map::remove, map::get);
      }
      default -> {
        ObjectList<T> list = new ObjectList<>();
        yield new ContainerAdapter<>(
            (key, item) -> list.add(item),
            key -> list.isEmpty() ? null : list.remove(key % list.size()),
            key -> list.isEmpty() ? null : list.get(key % list.size()));
      }
    };
  }

  static ContainerAdapter<Long> ofJdkNumbers(int sort) {
    if (sort < 2) {
      return ofJdkObjects(sort);
    }
    long[] array = new long[KEYS];
    return new ContainerAdapter<>(
        (key, item) -> array[key] = item, key -> array[key], key -> array[key]);
  }

  static <T> ContainerAdapter<T> ofJdkObjects(int sort) {
    if (sort == 1) {
      Map<Integer, T> map = new HashMap<>();
      return new ContainerAdapter<>(map::put, map::remove, map::get);
    }
    List<T> list = new ArrayList<>();
    return new ContainerAdapter<>(
        (key, item) -> list.add(item),
        key -> list.isEmpty() ? null : list.remove(sort == 0 ? 0 : key % list.size()),
        key -> list.isEmpty() ? null : list.get(sort == 0 ? 0 : key % list.size()));
  }
}
