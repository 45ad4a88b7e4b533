package dev.simkit.kernels.contract;

import dev.simkit.api.Deterministic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.SplittableRandom;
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

/**
 * Every JDK class that can be state, changed at random. What is read depends on the order of
 * iteration and of ties.
 */
@SuppressWarnings({
  "JdkObsolete",
  "UnnecessaryStringBuilder",
  "NonApiType"
}) // Authors do use these.
final class RandomJdkState {
  private static final Comparator<Item> BY_RANK = Comparator.comparingInt(item -> item.rank);
  private static final int KEYS = 9;

  private enum Colour {
    RED,
    GREEN,
    BLUE
  }

  /** Mutable, and with many ties. */
  private static final class Item {
    int rank;
    long uses;

    Item(int rank, long uses) {
      this.rank = rank;
      this.uses = uses;
    }
  }

  private final ArrayList<Collection<Item>> collections = new ArrayList<>();
  private final ArrayList<Map<Integer, Item>> maps = new ArrayList<>();
  private final HashMap<String, Item> lookup = new HashMap<>();
  private final HashSet<Integer> members = new HashSet<>();
  private final EnumMap<Colour, Long> byColour = new EnumMap<>(Colour.class);
  private final EnumSet<Colour> colours = EnumSet.noneOf(Colour.class);
  private final BitSet bits = new BitSet();
  private final StringBuilder text = new StringBuilder();
  private final AtomicBoolean flag = new AtomicBoolean();
  private final AtomicInteger small = new AtomicInteger();
  private final AtomicLong large = new AtomicLong();
  private final LongAdder sum = new LongAdder();
  private final AtomicReference<Item> latest = new AtomicReference<>();
  private final AtomicIntegerArray smalls = new AtomicIntegerArray(2);
  private final AtomicLongArray larges = new AtomicLongArray(3);
  private final AtomicReferenceArray<Item> places = new AtomicReferenceArray<>(2);
  private final Random generator;

  RandomJdkState(long seed) {
    generator = new Random(seed);
    collections.add(new ArrayList<>());
    collections.add(new LinkedList<>());
    collections.add(new ArrayDeque<>());
    collections.add(new Stack<>());
    collections.add(new Vector<>());
    collections.add(new LinkedHashSet<>());
    collections.add(new TreeSet<>(BY_RANK));
    collections.add(new PriorityQueue<>(BY_RANK));
    maps.add(new LinkedHashMap<>());
    maps.add(new LinkedHashMap<>(4, 0.75f, true));
    maps.add(new TreeMap<>(Comparator.<Integer>naturalOrder()));
  }

  /** Changes several things, and returns a hash of what it read. */
  @Deterministic // The maps that it iterates over are linked or sorted.
  long mutate(SplittableRandom random) {
    long read = Double.doubleToLongBits(generator.nextGaussian()) + generator.nextInt();
    for (int i = 0; i < 4; i++) {
      Item item = new Item(random.nextInt(3), random.nextInt());
      read =
          31 * read
              + changeCollection(
                  collections.get(
                      collections.size()
                          - 1
                          - random.nextInt(1 + random.nextInt(collections.size()))),
                  item,
                  random);
      Map<Integer, Item> map = maps.get(random.nextInt(maps.size()));
      int key = random.nextInt(KEYS);
      read +=
          use(
              random.nextBoolean()
                  ? map.put(key, item)
                  : random.nextBoolean() ? map.get(key) : map.remove(key));
      for (Item each : map.values()) {
        read = 31 * read + use(each);
      }
      read += use(random.nextBoolean() ? lookup.put("k" + key, item) : lookup.remove("k" + key));
      read += (random.nextBoolean() ? members.add(key) : members.remove(key)) ? 1 : 0;
      read += use(latest.getAndSet(item)) + use(places.getAndSet(key % 2, item));
    }
    return read + changeValues(random);
  }

  private static long changeCollection(Collection<Item> items, Item item, SplittableRandom random) {
    long read = 0;
    if (random.nextInt(3) > 0) {
      items.add(item);
    } else if (items instanceof PriorityQueue<Item> queue && !queue.isEmpty()) {
      // A changed key must be in place before the queue is restored.
      Item first = queue.remove();
      first.rank = item.rank;
      read = use(first);
      if (random.nextBoolean()) {
        queue.add(new Item(first.rank, 0));
        queue.add(first);
      }
    } else if (!items.isEmpty()) {
      items.remove(items.iterator().next());
    }
    for (Item each : items) {
      read = 31 * read + use(each);
    }
    return read;
  }

  private long changeValues(SplittableRandom random) {
    Colour colour = Colour.values()[random.nextInt(3)];
    if (!colours.add(colour)) {
      colours.clear();
      byColour.clear();
    } else {
      byColour.put(colour, random.nextLong());
    }
    bits.flip(random.nextInt(200));
    text.append((char) random.nextInt(0x10000)).delete(0, text.length() / 8);
    flag.set(!flag.get());
    sum.add(random.nextInt());
    return colours.toString().hashCode()
        + byColour.getOrDefault(Colour.RED, 0L)
        + bits.hashCode()
        + text.toString().hashCode()
        + (flag.get() ? 1 : 0)
        + sum.sum()
        + small.addAndGet(random.nextInt())
        + large.addAndGet(random.nextLong())
        + smalls.incrementAndGet(random.nextInt(2))
        + larges.decrementAndGet(random.nextInt(3));
  }

  private static long use(Item item) {
    return item == null ? 0 : item.uses++;
  }
}
