package dev.simkit.api.internal;

import java.lang.ref.Reference;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known about the JDK's classes, whose fields cannot be read. */
public final class JdkValues {
  // Classes are known by name, which spares every run from loading them.
  private static final Set<String> VALUES =
      Set.of(
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble",
          "java.util.Locale",
          "java.util.Currency",
          "java.net.URI",
          "java.net.Inet4Address",
          "java.net.Inet6Address",
          "java.math.MathContext");

  private static final Set<String> STATELESS =
      Set.of(
          "java.util.regex.Pattern",
          "java.time.format.DateTimeFormatter",
          "java.lang.String$CaseInsensitiveComparator",
          "java.util.Collections$ReverseComparator",
          "java.util.Collections$ReverseComparator2",
          "java.util.Comparators$NullComparator");

  private static final List<String> LOGGING =
      List.of(
          "java.util.logging.",
          "java.lang.System$Logger",
          "sun.util.logging.",
          "jdk.internal.logger.",
          "org.slf4j.",
          "ch.qos.logback.",
          "org.apache.logging.",
          "org.apache.log4j.",
          "org.apache.commons.logging.");

  private static final Set<String> HASHED =
      Set.of(
          "java.util.HashSet",
          "java.util.HashMap",
          "java.util.IdentityHashMap",
          "java.util.WeakHashMap",
          "java.util.Hashtable",
          "java.util.concurrent.ConcurrentHashMap");

  /**
   * With the hashed ones, the mutable classes that refer to nothing but their {@link #contents}.
   */
  private static final Set<String> SELF_CONTAINED =
      Set.of(
          "java.util.ArrayList",
          "java.util.LinkedList",
          "java.util.ArrayDeque",
          "java.util.PriorityQueue",
          "java.util.Vector",
          "java.util.Stack",
          "java.util.LinkedHashMap",
          "java.util.LinkedHashSet",
          "java.util.TreeMap",
          "java.util.TreeSet",
          "java.util.EnumMap",
          "java.util.RegularEnumSet",
          "java.util.JumboEnumSet",
          "java.util.BitSet",
          "java.util.Date",
          "java.util.StringJoiner",
          "java.util.KeyValueHolder",
          "java.util.AbstractMap$SimpleEntry",
          "java.util.AbstractMap$SimpleImmutableEntry",
          "java.util.IntSummaryStatistics",
          "java.util.LongSummaryStatistics",
          "java.util.DoubleSummaryStatistics",
          "java.util.Random",
          "java.util.SplittableRandom",
          "java.lang.StringBuilder",
          "java.lang.StringBuffer",
          "java.lang.Object",
          "java.lang.ref.WeakReference",
          "java.lang.ref.SoftReference",
          "java.util.concurrent.ConcurrentLinkedQueue",
          "java.util.concurrent.ConcurrentLinkedDeque",
          "java.util.concurrent.ConcurrentSkipListMap",
          "java.util.concurrent.CopyOnWriteArrayList",
          "java.util.concurrent.ArrayBlockingQueue",
          "java.util.concurrent.LinkedBlockingQueue");

  private JdkValues() {}

  public static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  /**
   * Returns whether a class is immutable, and its {@code equals} and {@code toString} go by its
   * value.
   */
  static boolean isValue(Class<?> type) {
    return isJdk(type)
        && (VALUES.contains(type.getName())
            || Charset.class.isAssignableFrom(type)
            || Path.class.isAssignableFrom(type));
  }

  /**
   * Returns whether objects of a class hold nothing that is a model's state, though they have no
   * value to compare.
   */
  public static boolean isStateless(Class<?> type) {
    boolean isLambda = isJdk(type) && type.isHidden();
    return STATELESS.contains(type.getName())
        || isLogging(type)
        || (isLambda
            && (Comparator.class.isAssignableFrom(type)
                || Stream.of(type.getDeclaredFields())
                    .allMatch(
                        field ->
                            field.getType().isPrimitive() || field.getType() == Pattern.class)));
  }

  public static boolean isLogging(Class<?> type) {
    for (String prefix : LOGGING) {
      if (type.getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the class of this name is one of the JDK's mutable hash tables. */
  public static boolean isHashTable(String className) {
    return HASHED.contains(className);
  }

  /**
   * Returns whether something is a set or map that promises no order. Those of {@code Set.of} and
   * {@code Map.of} have another in each JVM.
   */
  public static boolean isHashOrdered(Object value) {
    return HASHED.contains(value.getClass().getName())
        || ((value instanceof Set || value instanceof Map)
            && ClassMutability.isFixedCollection(value)
            && (value instanceof Set<?> set ? set.size() : ((Map<?, ?>) value).size()) > 1);
  }

  /**
   * Returns whether {@link #contents} has all that an object refers to. A view, an iterator or a
   * composed function hides what is behind it.
   */
  public static boolean isSelfContained(Object object) {
    Class<?> type = object.getClass();
    while (!isJdk(type)) {
      type = type.getSuperclass();
    }
    String name = type.getName();
    boolean atomic =
        name.startsWith("java.util.concurrent.atomic.")
            && (object instanceof Number
                || name.endsWith("Array")
                || name.endsWith(".AtomicBoolean")
                || name.endsWith(".AtomicReference"));
    return SELF_CONTAINED.contains(name)
        || HASHED.contains(name)
        || atomic
        || name.startsWith("jdk.random.")
        || (type != object.getClass() && Modifier.isAbstract(type.getModifiers()));
  }

  /** Returns the objects that can be seen in a JDK object; it may hold nulls. */
  public static Collection<?> contents(Object object) {
    if (object instanceof Collection || object instanceof Map || object instanceof Optional) {
      Object order = comparatorOf(object);
      return order == null
          ? Introspection.items(object)
          : Stream.concat(Introspection.items(object).stream(), Stream.of(order)).toList();
    }
    if (object instanceof AtomicReferenceArray<?> array) {
      return IntStream.range(0, array.length()).mapToObj(array::get).toList();
    }
    if (object instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    Object only =
        object instanceof AtomicReference<?> atomic
            ? atomic.get()
            : object instanceof Reference<?> weak ? weak.get() : null;
    return only == null ? List.of() : List.of(only);
  }

  /** Returns the comparator that a sorted collection was made with, or null. */
  public static @Nullable Object comparatorOf(Object object) {
    return object instanceof SortedMap<?, ?> map
        ? map.comparator()
        : object instanceof SortedSet<?> set
            ? set.comparator()
            : object instanceof PriorityQueue<?> queue ? queue.comparator() : null;
  }
}
