package dev.simkit.kernels.contract;

import dev.simkit.api.Deterministic;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A sample of each class in the tables of values and of JDK adapters, and of what builds on them.
 */
@SuppressWarnings({"JdkObsolete", "unchecked"})
final class AcceptedClasses {
  private AcceptedClasses() {}

  enum Small {
    A,
    B,
    C
  }

  /** Keeps the latest few, and counts how often it is asked, which a refill must not do. */
  static final class Cache extends LinkedHashMap<Object, Object> {
    long asked;

    Cache() {
      super(4, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
      return ++asked % 3 == 0;
    }
  }

  /** A collection of the model's own, on one of the JDK's skeletons. */
  static final class Pair extends AbstractList<Object> {
    private final Object[] items = {0, 0};

    @Override
    public Object get(int index) {
      return items[index];
    }

    @Override
    public Object set(int index, Object item) {
      return Arrays.asList(items).set(index, item);
    }

    @Override
    public int size() {
      return items.length;
    }
  }

  /** Written like a record, as Kotlin's data classes are. */
  static final class Data {
    final int number;
    final List<Integer> items;

    Data(int number, List<Integer> items) {
      this.number = number;
      this.items = items;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Data that && number == that.number && items.equals(that.items);
    }

    @Override
    public int hashCode() {
      return number;
    }

    @Override
    public String toString() {
      return number + "" + items;
    }
  }

  /** Returns immutable objects, each of which may be a payload. */
  @Deterministic // The loopback address is the same throughout a JVM.
  static List<Object> values() {
    ZonedDateTime when = ZonedDateTime.of(2000, 2, 29, 1, 2, 3, 4, ZoneId.of("America/Edmonton"));
    return List.of(
        1L << 40,
        7000,
        "text",
        -0.0,
        true,
        Small.B,
        1.5f,
        '\uD800',
        (short) -2,
        (byte) -3,
        BigInteger.TEN.pow(30),
        new BigDecimal("1.50"),
        new UUID(1, 2),
        Duration.ofNanos(1),
        Period.ofDays(3),
        when,
        when.toInstant(),
        when.toLocalDate(),
        when.toLocalTime(),
        when.toLocalDateTime(),
        when.toOffsetDateTime(),
        when.toOffsetDateTime().toOffsetTime(),
        Year.of(12_345),
        YearMonth.from(when),
        MonthDay.from(when),
        when.getZone(),
        when.getOffset(),
        OptionalInt.of(1),
        OptionalLong.empty(),
        OptionalDouble.of(0.1),
        Locale.CANADA_FRENCH,
        Currency.getInstance("CAD"),
        MathContext.DECIMAL64,
        StandardCharsets.UTF_16,
        Path.of("a", "b"),
        URI.create("urn:a:b"),
        InetAddress.getLoopbackAddress(),
        List.of(1),
        List.of(1, 2, 3),
        List.of(1, 2, 3).subList(0, 2),
        Collections.singletonList(null),
        Collections.nCopies(2, "a"),
        Collections.emptyList(),
        Set.of(1),
        Set.of(1, 2, 3),
        Collections.singleton(1),
        Collections.emptySet(),
        Map.of(1, 2),
        Map.of(1, 2, 3, 4, 5, 6),
        Collections.singletonMap(1, null),
        Collections.emptyMap(),
        Optional.of(1),
        Map.entry(1, 2),
        new AbstractMap.SimpleImmutableEntry<>(1, null),
        Collections.unmodifiableList(List.of(1)),
        Collections.unmodifiableMap(Map.of(1, 2)),
        new Data(1, List.of(2)));
  }

  /** An object, and what to change in order to change it: itself, or what is behind it. */
  record Sample(Object shown, Object behind) {
    Sample(Object object) {
      this(object, object);
    }

    static <T> Sample behind(T behind, Function<T, Object> view) {
      return new Sample(view.apply(behind), behind);
    }
  }

  /** Returns makers of objects that can change, and that events may also make. */
  static List<Supplier<Sample>> mutables() {
    List<Supplier<Object>> plain =
        List.of(
            ArrayList::new,
            LinkedList::new,
            ArrayDeque::new,
            Vector::new,
            Stack::new,
            PriorityQueue::new,
            HashSet::new,
            LinkedHashSet::new,
            TreeSet::new,
            HashMap::new,
            IdentityHashMap::new,
            ConcurrentHashMap::new,
            LinkedHashMap::new,
            () -> new LinkedHashMap<>(4, 0.75f, true),
            TreeMap::new,
            () -> new TreeMap<>(Comparator.reverseOrder()),
            () -> new EnumMap<>(Small.class),
            () -> EnumSet.noneOf(Small.class),
            () -> EnumSet.noneOf(Character.UnicodeScript.class),
            AtomicBoolean::new,
            AtomicInteger::new,
            AtomicLong::new,
            LongAdder::new,
            AtomicReference::new,
            () -> new AtomicIntegerArray(2),
            () -> new AtomicLongArray(2),
            () -> new AtomicReferenceArray<>(2),
            BitSet::new,
            StringBuilder::new,
            () -> new Random(1),
            Pair::new);
    List<Supplier<Sample>> all = new ArrayList<>();
    plain.forEach(maker -> all.add(() -> new Sample(maker.get())));
    all.add(() -> Sample.behind(new Object[] {0, 0}, Arrays::asList));
    for (Supplier<List<Object>> list :
        List.<Supplier<List<Object>>>of(ArrayList::new, LinkedList::new)) {
      all.add(() -> Sample.behind(list.get(), Collections::unmodifiableList));
      all.add(() -> Sample.behind(list.get(), Collections::synchronizedList));
    }
    for (Function<TreeSet<Object>, Object> view :
        List.<Function<TreeSet<Object>, Object>>of(
            Collections::unmodifiableCollection,
            Collections::unmodifiableSet,
            Collections::unmodifiableSortedSet,
            Collections::unmodifiableNavigableSet,
            Collections::synchronizedSet)) {
      all.add(() -> Sample.behind(new TreeSet<>(), view));
    }
    for (Function<TreeMap<Object, Object>, Object> view :
        List.<Function<TreeMap<Object, Object>, Object>>of(
            Collections::unmodifiableMap,
            Collections::unmodifiableSortedMap,
            Collections::unmodifiableNavigableMap,
            Collections::synchronizedMap)) {
      all.add(() -> Sample.behind(new TreeMap<>(), view));
    }
    return all;
  }

  /** Returns makers of objects that a checkpoint stores only if the LP starts with them. */
  static List<Supplier<Sample>> initialOnly() {
    List<UnaryOperator<Comparator<Integer>>> compositions =
        List.of(order -> order.thenComparing(order), Comparator::reversed, Comparator::nullsLast);
    List<Supplier<Sample>> all = new ArrayList<>(List.of(() -> new Sample(new Cache())));
    for (UnaryOperator<Comparator<Integer>> composition : compositions) {
      all.add(
          () ->
              Sample.behind(
                  new Object[] {0, 0},
                  ranks ->
                      composition.apply(Comparator.comparing(index -> (Integer) ranks[index]))));
    }
    return all;
  }

  /** Changes an object by a number from 0 to 9. */
  static void change(Object object, int number) {
    if (object instanceof EnumSet<?> set) {
      Set<Object> others = (Set<Object>) (Set<?>) EnumSet.complementOf(set);
      ((Set<Object>) object).addAll(others.stream().limit(number % 2).toList());
    } else if (object instanceof Object[] || object instanceof Pair) {
      (object instanceof Pair pair ? pair : Arrays.asList((Object[]) object))
          .set(number % 2, number);
    } else if (object instanceof Collection<?> items) {
      if (!items.remove(number)) {
        ((Collection<Object>) items).add(number);
      }
    } else if (object instanceof Map<?, ?> map) {
      ((Map<Object, Object>) map)
          .put(map instanceof EnumMap ? Small.values()[number % 3] : number % 5, number);
    } else if (object instanceof AtomicBoolean flag) {
      flag.set(!flag.get());
    } else if (object instanceof AtomicInteger sum) {
      sum.addAndGet(number);
    } else if (object instanceof AtomicLong sum) {
      sum.addAndGet(number);
    } else if (object instanceof LongAdder sum) {
      sum.add(number);
    } else if (object instanceof AtomicReference<?> cell) {
      ((AtomicReference<Object>) cell).set(cell + "" + number);
    } else if (object instanceof AtomicIntegerArray sums) {
      sums.addAndGet(number % 2, number);
    } else if (object instanceof AtomicLongArray sums) {
      sums.addAndGet(number % 2, number);
    } else if (object instanceof AtomicReferenceArray<?> cells) {
      ((AtomicReferenceArray<Object>) cells).set(number % 2, cells + "" + number);
    } else if (object instanceof BitSet bits) {
      bits.flip(10 * number);
    } else if (object instanceof StringBuilder text) {
      text.append(number);
    }
  }

  /** Returns all that an object shows, in an order that is the same in every run. */
  static String show(Object object) {
    if (object instanceof Random random) {
      return "" + random.nextGaussian();
    }
    if (object instanceof Comparator<?> order) {
      return "" + ((Comparator<Integer>) order).compare(0, 1);
    }
    JdkAdapter adapter = ClassDescription.of(object).adapter;
    Collection<?> items =
        object instanceof Map<?, ?> map
            ? map.entrySet()
            : object instanceof Set<?> set ? set : null;
    return items != null
            && (adapter == null || adapter.isHashOrdered() || object instanceof Values.StandIn)
        ? items.stream().map(String::valueOf).sorted().toList().toString()
        : object + (object instanceof Cache cache ? " after " + cache.asked : "");
  }
}
