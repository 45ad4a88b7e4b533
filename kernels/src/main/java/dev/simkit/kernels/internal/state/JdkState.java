package dev.simkit.kernels.internal.state;

import dev.simkit.api.ModelException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and refills the JDK's mutable objects through their public methods, as their fields are
 * closed. An object's <i>contents</i> are an {@code Object[]} of its items, with a map's keys and
 * values in turn, or else a {@code long[]}. Capacities are not restored.
 */
public final class JdkState {
  private static final Set<Class<?>> CLASSES =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          Vector.class,
          Stack.class,
          PriorityQueue.class,
          HashSet.class,
          LinkedHashSet.class,
          TreeSet.class,
          HashMap.class,
          LinkedHashMap.class,
          TreeMap.class,
          EnumMap.class,
          BitSet.class,
          StringBuilder.class,
          Random.class,
          AtomicBoolean.class,
          AtomicInteger.class,
          AtomicLong.class,
          AtomicReference.class,
          AtomicIntegerArray.class,
          AtomicLongArray.class,
          AtomicReferenceArray.class,
          LongAdder.class);

  /** An object and the contents that it is to get. */
  public record Refill(Object object, Object contents) {}

  private JdkState() {}

  /**
   * Returns whether objects of exactly this class can be read and refilled. A subclass could
   * override any method.
   */
  public static boolean isSupported(Class<?> type) {
    return CLASSES.contains(type) || EnumSet.class.isAssignableFrom(type);
  }

  /** Returns the supported class of this name, or null. */
  public static @Nullable Class<?> named(String name) {
    return CLASSES.stream().filter(type -> type.getName().equals(name)).findFirst().orElse(null);
  }

  /**
   * Returns whether an object's order of iteration depends on its capacity, and so is not restored.
   */
  public static boolean losesOrder(Object object) {
    return object.getClass() == HashMap.class || object.getClass() == HashSet.class;
  }

  public static Object contents(Object object) {
    if (object instanceof Collection<?> items) {
      return items.toArray();
    }
    if (object instanceof Map<?, ?> map) {
      Object[] pairs = new Object[2 * map.size()];
      int next = 0;
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        pairs[next++] = entry.getKey();
        pairs[next++] = entry.getValue();
      }
      return pairs;
    }
    if (object instanceof AtomicReference<?> one) {
      return new Object[] {one.get()};
    }
    if (object instanceof AtomicReferenceArray<?> array) {
      return IntStream.range(0, array.length()).mapToObj(array::get).toArray();
    }
    return words(object);
  }

  private static long[] words(Object object) {
    if (object instanceof Number number) {
      return new long[] {number.longValue()};
    }
    if (object instanceof AtomicBoolean flag) {
      return new long[] {flag.get() ? 1 : 0};
    }
    if (object instanceof AtomicIntegerArray array) {
      return IntStream.range(0, array.length()).mapToLong(array::get).toArray();
    }
    if (object instanceof AtomicLongArray array) {
      return IntStream.range(0, array.length()).mapToLong(array::get).toArray();
    }
    if (object instanceof StringBuilder text) {
      return text.chars().asLongStream().toArray();
    }
    return object instanceof BitSet bits ? bits.toLongArray() : RandomState.of((Random) object);
  }

  /**
   * Refills objects, given in the order in which a walk from their LP reached them. All other state
   * must be in place, as sets, maps and priority queues compare their items. Those are filled last,
   * and from the inside out.
   *
   * @throws ModelException if one of them does not keep its items as they were
   */
  public static void refill(List<Refill> refills) {
    for (Refill each : refills) {
      if (!comparesItems(each.object)) {
        refill(each.object, each.contents);
      }
    }
    for (int i = refills.size() - 1; i >= 0; i--) {
      if (comparesItems(refills.get(i).object)) {
        refill(refills.get(i).object, refills.get(i).contents);
      }
    }
  }

  public static boolean comparesItems(Object object) {
    return object instanceof Set || object instanceof Map || object instanceof PriorityQueue;
  }

  private static void refill(Object object, Object contents) {
    if (contents instanceof long[] words) {
      putWords(object, words);
      return;
    }
    Object[] items = (Object[]) contents;
    // Added in the order of its array, a priority queue's items stay in their places, so ties come
    // out as before.
    putItems(object, items);
    if (comparesItems(object) && !holds(object, items)) {
      throw new ModelException(
          "a %s cannot be restored, as its items are no longer in their order; remove an item before changing what it is compared by"
              .formatted(object.getClass().getName()));
    }
  }

  private static boolean holds(Object object, Object[] items) {
    Object[] present = (Object[]) contents(object);
    return present.length == items.length
        && (losesOrder(object)
            || IntStream.range(0, items.length).allMatch(i -> present[i] == items[i]));
  }

  @SuppressWarnings("unchecked") // The items came from an object of this type.
  private static void putItems(Object object, Object[] items) {
    if (object instanceof Collection<?> collection) {
      collection.clear();
      Collections.addAll((Collection<Object>) collection, items);
    } else if (object instanceof Map<?, ?> map) {
      map.clear();
      for (int i = 0; i < items.length; i += 2) {
        ((Map<Object, Object>) map).put(items[i], items[i + 1]);
      }
    } else if (object instanceof AtomicReference<?> one) {
      ((AtomicReference<Object>) one).set(items[0]);
    } else {
      for (int i = 0; i < items.length; i++) {
        ((AtomicReferenceArray<Object>) object).set(i, items[i]);
      }
    }
  }

  private static void putWords(Object object, long[] words) {
    if (object instanceof AtomicInteger number) {
      number.set((int) words[0]);
    } else if (object instanceof AtomicLong number) {
      number.set(words[0]);
    } else if (object instanceof LongAdder sum) {
      sum.reset();
      sum.add(words[0]);
    } else if (object instanceof AtomicBoolean flag) {
      flag.set(words[0] != 0);
    } else if (object instanceof AtomicIntegerArray array) {
      IntStream.range(0, words.length).forEach(i -> array.set(i, (int) words[i]));
    } else if (object instanceof AtomicLongArray array) {
      IntStream.range(0, words.length).forEach(i -> array.set(i, words[i]));
    } else if (object instanceof StringBuilder text) {
      text.setLength(0);
      Arrays.stream(words).forEach(letter -> text.append((char) letter));
    } else if (object instanceof BitSet bits) {
      bits.clear();
      bits.or(BitSet.valueOf(words));
    } else {
      RandomState.restore((Random) object, words);
    }
  }
}
