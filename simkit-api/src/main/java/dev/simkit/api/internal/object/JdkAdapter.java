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
      "ImmutableCollections$List12 ImmutableCollections$ListN ImmutableCollections$SubList Collections$SingletonList Collections$CopiesList Collections$EmptyList"),
  SET(
      Form.FIXED,
      "ImmutableCollections$Set12 ImmutableCollections$SetN Collections$SingletonSet Collections$EmptySet"),
  MAP(
      Form.FIXED,
      "ImmutableCollections$Map1 ImmutableCollections$MapN Collections$SingletonMap Collections$EmptyMap"),
  OPTIONAL(Form.FIXED, "Optional"),
  ENTRY(Form.FIXED, "KeyValueHolder AbstractMap$SimpleImmutableEntry"),
  /** A view whose one part is the array or collection behind it. */
  WRAPPER(
      Form.FIXED,
      "Arrays$ArrayList Collections$UnmodifiableCollection Collections$UnmodifiableList Collections$UnmodifiableRandomAccessList Collections$UnmodifiableSet Collections$UnmodifiableSortedSet Collections$UnmodifiableNavigableSet Collections$UnmodifiableMap Collections$UnmodifiableSortedMap Collections$UnmodifiableNavigableMap Collections$SynchronizedList Collections$SynchronizedRandomAccessList Collections$SynchronizedSet Collections$SynchronizedMap"),
  /** A comparator that the JDK has composed of others, or of a model's functions. */
  COMPARATOR(Form.FIXED, "Collections$ReverseComparator2 Comparators$NullComparator"),
  SEQUENCE(Form.MUTABLE, "ArrayList LinkedList ArrayDeque Vector Stack"),
  HASH_TABLE(Form.MUTABLE, "HashSet HashMap IdentityHashMap concurrent.ConcurrentHashMap"),
  LINKED_SET(Form.MUTABLE, "LinkedHashSet"),
  /** Its parameter is whether it is in order of access. */
  LINKED_MAP(Form.MUTABLE, "LinkedHashMap"),
  /**
   * Its parameter is its comparator. Added in the order of its array, a priority queue's items stay
   * in their places, so ties come out as before.
   */
  SORTED(Form.MUTABLE, "TreeSet TreeMap PriorityQueue"),
  /** Its parameter is any constant of its enum. */
  ENUM_TABLE(Form.MUTABLE, "EnumMap EnumSet RegularEnumSet JumboEnumSet"),
  ATOMIC(
      Form.MUTABLE,
      "concurrent.atomic.AtomicBoolean concurrent.atomic.AtomicInteger concurrent.atomic.AtomicLong concurrent.atomic.LongAdder concurrent.atomic.AtomicReference"),
  /** Its parameter is an array of its length, which a reader can trust more than a number. */
  ATOMIC_ARRAY(
      Form.MUTABLE,
      "concurrent.atomic.AtomicIntegerArray concurrent.atomic.AtomicLongArray concurrent.atomic.AtomicReferenceArray"),
  BITS(Form.MUTABLE, "BitSet"),
  TEXT(Form.MUTABLE, "/java.lang.StringBuilder"),
  GENERATOR(Form.MUTABLE, "Random"),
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
    return switch (this) {
      case WRAPPER -> new Object[] {SerialForm.behind(object)};
      case COMPARATOR -> SerialForm.referencesOf(object).toArray();
      case ATOMIC, ATOMIC_ARRAY -> cellsOf(object);
      case BITS -> ((BitSet) object).toLongArray();
      case TEXT -> ((StringBuilder) object).chars().asLongStream().toArray();
      case GENERATOR -> SerialForm.stateOf((Random) object);
      default -> itemsOf(object);
    };
  }

  private static Object cellsOf(Object atomic) {
    if (atomic instanceof AtomicReferenceArray<?> cells) {
      return IntStream.range(0, cells.length()).mapToObj(cells::get).toArray();
    } else if (atomic instanceof AtomicLongArray cells) {
      return IntStream.range(0, cells.length()).mapToLong(cells::get).toArray();
    } else if (atomic instanceof AtomicIntegerArray cells) {
      return IntStream.range(0, cells.length()).mapToLong(cells::get).toArray();
    } else if (atomic instanceof Number cell) {
      return new long[] {cell.longValue()};
    }
    return atomic instanceof AtomicBoolean flag
        ? new long[] {flag.get() ? 1 : 0}
        : new Object[] {((AtomicReference<?>) atomic).get()};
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
    if (contents instanceof long[] words) {
      refillWords(object, words);
      return;
    }
    Object[] items = (Object[]) contents;
    if (this == LINKED_MAP && object.getClass() != LinkedHashMap.class) {
      SerialForm.refillWithoutEvicting(object, items);
    } else if (object instanceof Map<?, ?> map) {
      map.clear();
      for (int i = 0; i < items.length; i += 2) {
        ((Map<Object, Object>) map).put(items[i], items[i + 1]);
      }
    } else if (object instanceof Collection<?> collection) {
      collection.clear();
      Collections.addAll((Collection<Object>) collection, items);
    } else if (object instanceof AtomicReferenceArray<?> cells) {
      IntStream.range(0, items.length)
          .forEach(i -> ((AtomicReferenceArray<Object>) cells).set(i, items[i]));
    } else {
      ((AtomicReference<Object>) object).set(items[0]);
    }
  }

  private static void refillWords(Object object, long[] words) {
    if (object instanceof AtomicInteger number) {
      number.set((int) words[0]);
    } else if (object instanceof AtomicLong number) {
      number.set(words[0]);
    } else if (object instanceof LongAdder sum) {
      sum.add(words[0] - sum.sum());
    } else if (object instanceof AtomicBoolean flag) {
      flag.set(words[0] != 0);
    } else if (object instanceof AtomicIntegerArray cells) {
      IntStream.range(0, words.length).forEach(i -> cells.set(i, (int) words[i]));
    } else if (object instanceof AtomicLongArray cells) {
      IntStream.range(0, words.length).forEach(i -> cells.set(i, words[i]));
    } else if (object instanceof BitSet bits) {
      bits.clear();
      bits.or(BitSet.valueOf(words));
    } else if (object instanceof StringBuilder text) {
      text.setLength(0);
      Arrays.stream(words).forEach(letter -> text.append((char) letter));
    } else {
      SerialForm.restore((Random) object, words);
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
    return switch (this) {
      case LINKED_MAP -> {
        Map<Object, Object> probe = (Map<Object, Object>) ((LinkedHashMap<?, ?>) object).clone();
        probe.clear();
        List.of(0, 1, 0).forEach(key -> probe.put(key, key));
        yield probe.keySet().iterator().next().equals(1);
      }
      case ENUM_TABLE ->
          object instanceof EnumSet<?> set
              ? (set.isEmpty() ? EnumSet.complementOf(set) : set).stream().findFirst().orElse(null)
              : SerialForm.anyKeyOf((EnumMap<?, ?>) object);
      case ATOMIC_ARRAY -> new byte[Array.getLength(list(object))];
      default -> comparatorOf(object);
    };
  }

  /** Makes a fixed object from its parts, or a mutable one from its parameter. */
  public Object make(String className, @Nullable Object... parts)
      throws ReflectiveOperationException {
    return switch (this) {
      case LIST -> Arrays.stream(parts).toList();
      case SET ->
          parts.length == 1
              ? Collections.singleton(parts[0])
              : parts.length == 0 ? Collections.emptySet() : Set.of(parts);
      case MAP -> mapOf(parts);
      case OPTIONAL -> Arrays.stream(parts).findFirst();
      case ENTRY ->
          className.endsWith("KeyValueHolder")
              ? Map.entry(parts[0], parts[1])
              : new AbstractMap.SimpleImmutableEntry<>(parts[0], parts[1]);
      case WRAPPER ->
          parts[0] instanceof Object[] array ? Arrays.asList(array) : wrap(className, parts[0]);
      case LINKED_MAP -> new LinkedHashMap<>(16, 0.75f, Objects.equals(parts[0], true));
      case ENUM_TABLE -> {
        Enum<?> key = (Enum<?>) Objects.requireNonNull(parts[0]);
        yield className.endsWith("Set")
            ? EnumSet.noneOf(key.getDeclaringClass())
            : new EnumMap<>(key.getDeclaringClass());
      }
      case ATOMIC_ARRAY ->
          Class.forName(className).getConstructor(int.class).newInstance(Array.getLength(parts[0]));
      default ->
          parts[0] == null
              ? Class.forName(className).getConstructor().newInstance()
              : Class.forName(className).getConstructor(Comparator.class).newInstance(parts[0]);
    };
  }

  private static Object mapOf(@Nullable Object[] pairs) {
    if (pairs.length <= 2) {
      return pairs.length == 0
          ? Collections.emptyMap()
          : Collections.singletonMap(pairs[0], pairs[1]);
    }
    Map.Entry<?, ?>[] entries = new Map.Entry<?, ?>[pairs.length / 2];
    Arrays.setAll(entries, i -> Map.entry(pairs[2 * i], pairs[2 * i + 1]));
    return Map.ofEntries(entries);
  }

  /** Collections has a method for each kind of view, such as unmodifiableList. */
  private static Object wrap(String className, @Nullable Object behind)
      throws ReflectiveOperationException {
    String[] words =
        className.replace("RandomAccess", "").split("\\$|(?<=able|ized)(?<!Navigable)", -1);
    String method = words[1].toLowerCase(Locale.ROOT) + words[2];
    return Collections.class
        .getMethod(method, Class.forName("java.util." + words[2]))
        .invoke(null, behind);
  }
}
