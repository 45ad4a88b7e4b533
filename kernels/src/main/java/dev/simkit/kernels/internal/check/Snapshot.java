package dev.simkit.kernels.internal.check;

import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that can be reached from some roots at one moment, each with its place. */
final class Snapshot {
  /** How far a snapshot looks. */
  private enum Depth {
    /**
     * What a rollback covers; immutable objects are kept whole, and compared only if they are not
     * the same.
     */
    STATE,
    /** Into immutable objects, to compare two that were made apart. */
    VALUE,
    /** Also into what is marked read-only, to compare the same objects at two times. */
    EVERYTHING
  }

  private record Reading(Place place, @Nullable Object value) {}

  private final Depth depth;
  private final Predicate<Object> isKeptWhole;
  private final List<Reading> readings = new ArrayList<>();
  private final List<Reading> entered = new ArrayList<>();
  private final List<Reading> readOnly = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private long weight;

  private Snapshot(Depth depth, Predicate<Object> isKeptWhole) {
    this.depth = depth;
    this.isKeptWhole = isKeptWhole;
  }

  /** Reads what a rollback of an LP restores. */
  static Snapshot ofState(LpCore lp, Constants constants) {
    Snapshot snapshot = new Snapshot(Depth.STATE, constants::contains);
    Place root = Place.root(Place.nameOf(lp.getClass()));
    snapshot.seen.add(lp);
    snapshot.entered.add(new Reading(root, lp));
    int next = snapshot.enterFrom(0);
    Lps.forEachRegistered(
        lp, container -> snapshot.visit(root.then("(a statistic or timer)"), container));
    snapshot.enterFrom(next);
    return snapshot;
  }

  /** Returns a reader of the data that LPs refer to but that no rollback restores. */
  static Supplier<Snapshot> readOnlyData(Stream<Snapshot> states) {
    List<Reading> roots = states.flatMap(state -> state.readOnly.stream()).toList();
    return () -> of(Depth.EVERYTHING, roots);
  }

  static Snapshot ofStatics(List<Field> fields) {
    return of(
        Depth.EVERYTHING,
        fields.stream()
            .map(
                field ->
                    new Reading(
                        Place.root(Place.nameOf(field.getDeclaringClass())).then(field.getName()),
                        Introspection.read(field, field)))
            .toList());
  }

  static Snapshot ofPayload(Object payload) {
    return of(
        Depth.EVERYTHING,
        List.of(new Reading(Place.root(Place.nameOf(payload.getClass())), payload)));
  }

  static Snapshot ofValue(String name, Object value) {
    return of(Depth.VALUE, List.of(new Reading(Place.root(name), value)));
  }

  private static Snapshot of(Depth depth, List<Reading> roots) {
    Snapshot snapshot = new Snapshot(depth, object -> false);
    roots.forEach(root -> snapshot.visit(root.place, root.value));
    snapshot.enterFrom(0);
    return snapshot;
  }

  /** Returns the objects that were looked into or kept whole. */
  Stream<Object> objects() {
    return Stream.concat(entered.stream(), readOnly.stream())
        .flatMap(reading -> Stream.ofNullable(reading.value));
  }

  /** Returns a measure of the work of taking it again. */
  long weight() {
    return weight + readings.size() + entered.size();
  }

  /** Returns the first place at which a later snapshot has another value, with both values. */
  Optional<String> difference(Snapshot later) {
    for (int i = 0; i < Math.min(readings.size(), later.readings.size()); i++) {
      Reading reading = readings.get(i);
      Object other = later.readings.get(i).value;
      if (!Objects.deepEquals(reading.value, other)) {
        Optional<String> difference = describe(reading.place, reading.value, other);
        if (difference.isPresent()) {
          return difference;
        }
      }
    }
    return readings.size() == later.readings.size()
        ? Optional.empty()
        : Optional.of("it reached " + readings.size() + " values, then " + later.readings.size());
  }

  private Optional<String> describe(Place place, @Nullable Object one, @Nullable Object other) {
    if (one != null && other != null && one.getClass() == other.getClass()) {
      if (one.getClass().isArray()) {
        int common = Math.min(Array.getLength(one), Array.getLength(other));
        return IntStream.range(0, common)
            .filter(i -> !Array.get(one, i).equals(Array.get(other, i)))
            .mapToObj(i -> was(place.then(i), Array.get(one, i), Array.get(other, i)))
            .findFirst()
            .or(
                () ->
                    Optional.of(
                        was(place.then("length"), Array.getLength(one), Array.getLength(other))));
      }
      if (depth == Depth.STATE) {
        return ofValue(place.toString(), one).difference(ofValue(place.toString(), other));
      }
    }
    return Optional.of(was(place, one, other));
  }

  private static String was(Place place, @Nullable Object one, @Nullable Object other) {
    return place + " was " + one + ", then " + other;
  }

  /** Breadth first, so that a long chain of objects needs no deep stack. */
  private int enterFrom(int first) {
    for (int i = first; i < entered.size(); i++) {
      enter(entered.get(i).place, Objects.requireNonNull(entered.get(i).value));
    }
    return entered.size();
  }

  private void visit(Place place, @Nullable Object value) {
    if (value == null) {
      readings.add(new Reading(place, null));
      return;
    }
    Anatomy anatomy = Anatomy.of(value);
    if (anatomy.form() == Anatomy.Form.LEAF) {
      readings.add(new Reading(place, value));
    } else if (depth != Depth.EVERYTHING && anatomy.unwatched()) {
      readOnly.add(new Reading(place, value));
    } else if (isKeptWhole.test(value)) {
      readings.add(new Reading(place, value));
      readOnly.add(new Reading(place, value));
    } else if (!anatomy.foreign()) {
      // Equal values need not be shared alike, and an immutable one has no cycles.
      if (depth == Depth.VALUE || seen.add(value)) {
        entered.add(new Reading(place, value));
      }
    }
  }

  private void enter(Place place, Object object) {
    Anatomy anatomy = Anatomy.of(object);
    switch (anatomy.form()) {
      case FLAT -> {
        Object flat = Contents.flatCopy(object);
        readings.add(new Reading(place, flat));
        weight += flat.getClass().isArray() ? Array.getLength(flat) / 16 : 0;
      }
      case ITEMS -> {
        List<?> items = Contents.items(object);
        readings.add(new Reading(place.then("size"), items.size()));
        for (int i = 0; i < items.size(); i++) {
          visit(place.then(i), items.get(i));
        }
      }
      default -> anatomy.slots().forEach(slot -> read(place, slot, object));
    }
  }

  private void read(Place holder, Anatomy.Slot slot, Object object) {
    Place place = holder.then(slot.field().getName());
    Object value = Introspection.read(slot.field(), object);
    if (depth != Depth.EVERYTHING && slot.readOnly()) {
      readOnly.add(new Reading(place, value));
    } else if (slot.primitive()) {
      readings.add(new Reading(place, value));
    } else {
      visit(place, value);
    }
  }
}
