package dev.simkit.api.internal.object;

import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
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
 * The table of the JDK's classes that are no values: how to list, refill and make each, without
 * reading its fields. An object's <i>contents</i> are an {@code Object[]} of its parts, with a
 * map's keys and values in turn, or else a {@code long[]}. Capacities are not restored.
 *
 * <p>Names are in {@code java.util} unless they start with a slash, and a final star stands for any
 * text.
 */
@SuppressWarnings("unchecked") // Contents go back into an object of the type that they came from.
public enum JdkAdapter {
  LIST(
      Form.FIXED,
      "ImmutableCollections$List12 ImmutableCollections$ListN ImmutableCollections$SubList Collections$SingletonList Collections$CopiesList Collections$EmptyList") {
    @Override
    public Object make(String className, @Nullable Object... parts) {
      return Arrays.stream(parts).toList();
    }
  },
  SET(
      Form.FIXED,
      "ImmutableCollections$Set12 ImmutableCollections$SetN Collections$SingletonSet Collections$EmptySet") {
    @Override
    public Object make(String className, @Nullable Object... parts) {
      return parts.length == 1
          ? Collections.singleton(parts[0])
          : parts.length == 0 ? Collections.emptySet() : Set.of(parts);
    }
  },
  MAP(
      Form.FIXED,
      "ImmutableCollections$Map1 ImmutableCollections$MapN Collections$SingletonMap Collections$EmptyMap") {
    @Override
    public Object make(String className, @Nullable Object... parts) {
      if (parts.length <= 2) {
        return parts.length == 0
            ? Collections.emptyMap()
            : Collections.singletonMap(parts[0], parts[1]);
      }
      Map.Entry<?, ?>[] entries = new Map.Entry<?, ?>[parts.length / 2];
      Arrays.setAll(entries, i -> Map.entry(parts[2 * i], parts[2 * i + 1]));
      return Map.ofEntries(entries);
    }
  },
  OPTIONAL(Form.FIXED, "Optional") {
    @Override
    public Object make(String className, @Nullable Object... parts) {
      return Arrays.stream(parts).findFirst();
    }
  },
  ENTRY(Form.FIXED, "KeyValueHolder AbstractMap$SimpleImmutableEntry") {
    @Override
    public Object make(String className, @Nullable Object... parts) {
      return className.endsWith("KeyValueHolder")
          ? Map.entry(parts[0], parts[1])
          : new AbstractMap.SimpleImmutableEntry<>(parts[0], parts[1]);
    }
  },
  /** A view whose one part is the array or collection behind it. */
  WRAPPER(
      Form.FIXED,
      "Arrays$ArrayList Collections$UnmodifiableCollection Collections$UnmodifiableList Collections$UnmodifiableRandomAccessList Collections$UnmodifiableSet Collections$UnmodifiableSortedSet Collections$UnmodifiableNavigableSet Collections$UnmodifiableMap Collections$UnmodifiableSortedMap Collections$UnmodifiableNavigableMap Collections$SynchronizedList Collections$SynchronizedRandomAccessList Collections$SynchronizedSet Collections$SynchronizedMap") {
    @Override
    public Object list(Object view) {
      return new Object[] {SerialForm.behind(view)};
    }

    @Override
    public Object make(String className, @Nullable Object... parts)
        throws ReflectiveOperationException {
      if (parts[0] instanceof Object[] array) {
        return Arrays.asList(array);
      }
      // Collections has a method for each, such as unmodifiableList.
      String[] words =
          className.replace("RandomAccess", "").split("\\$|(?<=able|ized)(?<!Navigable)", -1);
      return Collections.class
          .getMethod(
              words[1].toLowerCase(Locale.ROOT) + words[2], Class.forName("java.util." + words[2]))
          .invoke(null, parts[0]);
    }
  },
  /** A comparator that the JDK has composed of others, or of a model's functions. */
  COMPARATOR(Form.FIXED, "Collections$ReverseComparator2 Comparators$NullComparator") {
    @Override
    public Object list(Object comparator) {
      return SerialForm.referencesOf(comparator).toArray();
    }
  },
  SEQUENCE(Form.MUTABLE, "ArrayList LinkedList ArrayDeque Vector Stack"),
  HASH_TABLE(Form.MUTABLE, "HashSet HashMap IdentityHashMap concurrent.ConcurrentHashMap"),
  LINKED_SET(Form.MUTABLE, "LinkedHashSet"),
  /** Its parameter is whether it is in order of access. */
  LINKED_MAP(Form.MUTABLE, "LinkedHashMap") {
    @Override
    public void refill(Object map, Object contents) {
      if (map.getClass() == LinkedHashMap.class) {
        super.refill(map, contents);
      } else {
        SerialForm.refillWithoutEvicting(map, (Object[]) contents);
      }
    }

    @Override
    public Object parameterOf(Object map) {
      Map<Object, Object> probe = (Map<Object, Object>) ((LinkedHashMap<?, ?>) map).clone();
      probe.clear();
      List.of(0, 1, 0).forEach(key -> probe.put(key, key));
      return probe.keySet().iterator().next().equals(1);
    }

    @Override
    public Object make(String className, @Nullable Object... byAccess) {
      return new LinkedHashMap<>(16, 0.75f, Objects.equals(byAccess[0], true));
    }
  },
  /**
   * Its parameter is its comparator. Added in the order of its array, a priority queue's items stay
   * in their places, so ties come out as before.
   */
  SORTED(Form.MUTABLE, "TreeSet TreeMap PriorityQueue"),
  /** Its parameter is any constant of its enum. */
  ENUM_TABLE(Form.MUTABLE, "EnumMap EnumSet RegularEnumSet JumboEnumSet") {
    @Override
    public @Nullable Object parameterOf(Object table) {
      return table instanceof EnumSet<?> set
          ? (set.isEmpty() ? EnumSet.complementOf(set) : set).stream().findFirst().orElse(null)
          : SerialForm.anyKeyOf((EnumMap<?, ?>) table);
    }

    @Override
    public Object make(String className, @Nullable Object... constant) {
      Enum<?> key = (Enum<?>) Objects.requireNonNull(constant[0]);
      return className.endsWith("Set")
          ? EnumSet.noneOf(key.getDeclaringClass())
          : new EnumMap<>(key.getDeclaringClass());
    }
  },
  ATOMIC(
      Form.MUTABLE,
      "concurrent.atomic.AtomicBoolean concurrent.atomic.AtomicInteger concurrent.atomic.AtomicLong concurrent.atomic.LongAdder concurrent.atomic.AtomicReference") {
    @Override
    public Object list(Object cell) {
      if (cell instanceof AtomicReference<?> reference) {
        return new Object[] {reference.get()};
      }
      return new long[] {
        cell instanceof AtomicBoolean flag ? (flag.get() ? 1 : 0) : ((Number) cell).longValue()
      };
    }

    @Override
    public void refill(Object cell, Object contents) {
      long word = contents instanceof long[] words ? words[0] : 0;
      if (cell instanceof AtomicInteger number) {
        number.set((int) word);
      } else if (cell instanceof AtomicLong number) {
        number.set(word);
      } else if (cell instanceof LongAdder sum) {
        sum.add(word - sum.sum());
      } else if (cell instanceof AtomicBoolean flag) {
        flag.set(word != 0);
      } else {
        ((AtomicReference<Object>) cell).set(((Object[]) contents)[0]);
      }
    }
  },
  /** Its parameter is an array of its length, which a reader can trust more than a number. */
  ATOMIC_ARRAY(
      Form.MUTABLE,
      "concurrent.atomic.AtomicIntegerArray concurrent.atomic.AtomicLongArray concurrent.atomic.AtomicReferenceArray") {
    @Override
    public Object list(Object array) {
      if (array instanceof AtomicReferenceArray<?> cells) {
        return IntStream.range(0, cells.length()).mapToObj(cells::get).toArray();
      }
      return array instanceof AtomicLongArray cells
          ? IntStream.range(0, cells.length()).mapToLong(cells::get).toArray()
          : IntStream.range(0, ((AtomicIntegerArray) array).length())
              .mapToLong(((AtomicIntegerArray) array)::get)
              .toArray();
    }

    @Override
    public void refill(Object array, Object contents) {
      for (int i = 0; i < Array.getLength(contents); i++) {
        if (array instanceof AtomicIntegerArray cells) {
          cells.set(i, (int) ((long[]) contents)[i]);
        } else if (array instanceof AtomicLongArray cells) {
          cells.set(i, ((long[]) contents)[i]);
        } else {
          ((AtomicReferenceArray<Object>) array).set(i, ((Object[]) contents)[i]);
        }
      }
    }

    @Override
    public Object parameterOf(Object array) {
      return new byte[Array.getLength(list(array))];
    }
  },
  BITS(Form.MUTABLE, "BitSet") {
    @Override
    public Object list(Object bits) {
      return ((BitSet) bits).toLongArray();
    }

    @Override
    public void refill(Object bits, Object contents) {
      ((BitSet) bits).clear();
      ((BitSet) bits).or(BitSet.valueOf((long[]) contents));
    }
  },
  TEXT(Form.MUTABLE, "/java.lang.StringBuilder") {
    @Override
    public Object list(Object text) {
      return ((StringBuilder) text).chars().asLongStream().toArray();
    }

    @Override
    public void refill(Object text, Object contents) {
      ((StringBuilder) text).setLength(0);
      Arrays.stream((long[]) contents)
          .forEach(letter -> ((StringBuilder) text).append((char) letter));
    }
  },
  GENERATOR(Form.MUTABLE, "Random") {
    @Override
    public Object list(Object random) {
      return SerialForm.stateOf((Random) random);
    }

    @Override
    public void refill(Object random, Object contents) {
      SerialForm.restore((Random) random, (long[]) contents);
    }
  },
  OTHER_HASH_TABLE(Form.LISTED, "WeakHashMap Hashtable"),
  OTHER(
      Form.LISTED,
      "Date GregorianCalendar StringJoiner AbstractMap$SimpleEntry IntSummaryStatistics LongSummaryStatistics DoubleSummaryStatistics SplittableRandom concurrent.ConcurrentLinkedQueue concurrent.ConcurrentLinkedDeque concurrent.ConcurrentSkipListMap concurrent.CopyOnWriteArrayList concurrent.ArrayBlockingQueue concurrent.LinkedBlockingQueue concurrent.atomic.Double* concurrent.atomic.LongAccumulator /java.lang.StringBuffer /java.lang.ref.* /java.text.* /java.security.MessageDigest* /jdk.random.* /jdk.internal.random.*"),
  FORMULA(
      Form.STATELESS,
      "regex.Pattern Collections$ReverseComparator /java.lang.Class /java.lang.String$CaseInsensitiveComparator /java.time.format.DateTimeFormatter /java.time.Clock$*"),
  LOGGER(
      Form.STATELESS,
      "logging.* /java.lang.System$Logger* /sun.util.logging.* /jdk.internal.logger.* /org.slf4j.* /ch.qos.logback.* /org.apache.logging.* /org.apache.log4j.* /org.apache.commons.logging.*");

  /** What can be done with an adapter's objects. */
  public enum Form {
    /** Its parts cannot be replaced, and it is made from them. */
    FIXED,
    /** It is made empty from a parameter, and refilled. */
    MUTABLE,
    /** It cannot be refilled, but refers to nothing but its contents. */
    LISTED,
    /** It holds nothing that is a model's state, though it has no value to compare. */
    STATELESS
  }

  /** By whole name, and by what comes before a star. */
  private static final Map<String, JdkAdapter> BY_NAME = index(false);

  private static final Map<String, JdkAdapter> BY_PREFIX = index(true);

  public final Form form;
  private final String names;

  JdkAdapter(Form form, String names) {
    this.form = form;
    this.names = names;
  }

  /** Returns the full names of its classes. */
  public List<String> classNames() {
    List<String> full = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      full.add(name.startsWith("/") ? name.substring(1) : "java.util." + name);
    }
    return full;
  }

  private static Map<String, JdkAdapter> index(boolean starred) {
    Map<String, JdkAdapter> index = new HashMap<>();
    for (JdkAdapter adapter : values()) {
      for (String name : adapter.classNames()) {
        if (name.endsWith("*") == starred) {
          index.put(name.replace("*", ""), adapter);
        }
      }
    }
    return Map.copyOf(index);
  }

  /** Returns the adapter of exactly this class, or null. */
  public static @Nullable JdkAdapter named(String className) {
    for (Map.Entry<String, JdkAdapter> prefix : BY_PREFIX.entrySet()) {
      if (className.startsWith(prefix.getKey())) {
        return prefix.getValue();
      }
    }
    return BY_NAME.get(className);
  }

  /** Returns whether its objects iterate in an order that may differ between runs. */
  public boolean isHashOrdered() {
    return this == SET || this == MAP || this == HASH_TABLE || this == OTHER_HASH_TABLE;
  }

  /** Returns an object's contents. */
  public Object list(Object object) {
    return itemsOf(object);
  }

  /** Returns what the methods of a collection, map, optional, entry or reference show of it. */
  public static @Nullable Object[] itemsOf(Object object) {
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
    if (object instanceof Map.Entry<?, ?> entry) {
      return new Object[] {entry.getKey(), entry.getValue()};
    }
    Object only =
        object instanceof Optional<?> maybe
            ? maybe.orElse(null)
            : object instanceof Reference<?> weak ? weak.get() : null;
    return only == null ? new Object[0] : new Object[] {only};
  }

  /** Empties a mutable object, and gives it contents. */
  public void refill(Object object, Object contents) {
    Object[] items = (Object[]) contents;
    if (object instanceof Map<?, ?> map) {
      map.clear();
      for (int i = 0; i < items.length; i += 2) {
        ((Map<Object, Object>) map).put(items[i], items[i + 1]);
      }
    } else {
      ((Collection<?>) object).clear();
      Collections.addAll((Collection<Object>) object, items);
    }
  }

  /** Returns the comparator that a sorted collection was made with, or null. */
  public static @Nullable Object comparatorOf(Object object) {
    return object instanceof SortedMap<?, ?> map
        ? map.comparator()
        : object instanceof SortedSet<?> set
            ? set.comparator()
            : object instanceof PriorityQueue<?> queue ? queue.comparator() : null;
  }

  /** Returns what {@link #make} needs for an empty object like a mutable one. */
  public @Nullable Object parameterOf(Object object) {
    return comparatorOf(object);
  }

  /** Makes a fixed object from its parts, or a mutable one from its parameter. */
  public Object make(String className, @Nullable Object... parts)
      throws ReflectiveOperationException {
    Class<?> type = Class.forName(className);
    if (parts[0] instanceof byte[] places && this == ATOMIC_ARRAY) {
      return type.getConstructor(int.class).newInstance(places.length);
    }
    return parts[0] == null
        ? type.getConstructor().newInstance()
        : type.getConstructor(Comparator.class).newInstance(parts[0]);
  }
}
