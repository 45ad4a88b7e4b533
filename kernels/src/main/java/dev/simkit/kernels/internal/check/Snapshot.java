package dev.simkit.kernels.internal.check;

import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.kernels.internal.state.ImmutabilityCache;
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

/** The values that can be reached from some roots at one moment, each with its path. */
final class Snapshot {
  /** How far a snapshot looks. */
  private enum Depth {
    /** What a rollback covers; immutable objects are compared only if they were replaced. */
    STATE,

    /** Into immutable objects, to compare two that were made apart. */
    VALUE,
    /** Also into what is marked read-only, to compare the same objects at two times. */
    EVERYTHING
  }

  private record Entry(FieldPath path, @Nullable Object value) {}

  private final Depth depth;
  private final Predicate<Object> isKeptWhole;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> entered = new ArrayList<>();
  private final List<Entry> readOnly = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private long cost;

  private Snapshot(Depth depth, Predicate<Object> isKeptWhole) {
    this.depth = depth;
    this.isKeptWhole = isKeptWhole;
  }

  static Snapshot ofState(LpCore lp, ImmutabilityCache immutables) {
    Snapshot snapshot = new Snapshot(Depth.STATE, immutables::isImmutable);
    FieldPath root = FieldPath.root(Introspection.nameOf(lp.getClass()));
    snapshot.seen.add(lp);
    snapshot.entered.add(new Entry(root, lp));
    int next = snapshot.enterFrom(0);
    Lps.forEachRegistered(
        lp, container -> snapshot.visit(root.child("(a statistic or timer)"), container));
    snapshot.enterFrom(next);
    return snapshot;
  }

  /** Returns a reader of the data that LPs refer to but that no rollback restores. */
  static Supplier<Snapshot> readOnlyData(Stream<Snapshot> states) {
    List<Entry> roots = states.flatMap(state -> state.readOnly.stream()).toList();
    return () -> of(Depth.EVERYTHING, roots);
  }

  static Snapshot ofStatics(List<Field> fields) {
    return of(
        Depth.EVERYTHING,
        fields.stream()
            .map(
                field ->
                    new Entry(
                        FieldPath.root(Introspection.nameOf(field.getDeclaringClass()))
                            .child(field.getName()),
                        Introspection.read(field, field)))
            .toList());
  }

  static Snapshot ofPayload(Object payload) {
    return of(
        Depth.EVERYTHING,
        List.of(new Entry(FieldPath.root(Introspection.nameOf(payload.getClass())), payload)));
  }

  static Snapshot ofValue(String name, Object value) {
    return of(Depth.VALUE, List.of(new Entry(FieldPath.root(name), value)));
  }

  private static Snapshot of(Depth depth, List<Entry> roots) {
    Snapshot snapshot = new Snapshot(depth, object -> false);
    roots.forEach(root -> snapshot.visit(root.path, root.value));
    snapshot.enterFrom(0);
    return snapshot;
  }

  /** Returns a measure of the work of taking it again. */
  long cost() {
    return cost + entries.size() + entered.size();
  }

  /** Returns the first path at which a later snapshot has another value, with both values. */
  Optional<String> difference(Snapshot later) {
    for (int i = 0; i < Math.min(entries.size(), later.entries.size()); i++) {
      Entry entry = entries.get(i);
      Object other = later.entries.get(i).value;
      if (!Objects.deepEquals(entry.value, other)) {
        Optional<String> difference = describe(entry.path, entry.value, other);
        if (difference.isPresent()) {
          return difference;
        }
      }
    }
    return entries.size() == later.entries.size()
        ? Optional.empty()
        : Optional.of("it reached " + entries.size() + " values, then " + later.entries.size());
  }

  private Optional<String> describe(FieldPath path, @Nullable Object one, @Nullable Object other) {
    if (one != null && other != null && one.getClass() == other.getClass()) {
      if (one.getClass().isArray()) {
        int common = Math.min(Array.getLength(one), Array.getLength(other));
        return IntStream.range(0, common)
            .filter(i -> !Array.get(one, i).equals(Array.get(other, i)))
            .mapToObj(i -> describeChange(path.child(i), Array.get(one, i), Array.get(other, i)))
            .findFirst()
            .or(
                () ->
                    Optional.of(
                        describeChange(
                            path.child("length"), Array.getLength(one), Array.getLength(other))));
      }
      if (depth == Depth.STATE) {
        return ofValue(path.toString(), one).difference(ofValue(path.toString(), other));
      }
    }
    return Optional.of(describeChange(path, one, other));
  }

  private static String describeChange(
      FieldPath path, @Nullable Object one, @Nullable Object other) {
    return path + " was " + one + ", then " + other;
  }

  /** Breadth first, so that a long chain of objects needs no deep stack. */
  private int enterFrom(int first) {
    for (int i = first; i < entered.size(); i++) {
      enter(entered.get(i).path, Objects.requireNonNull(entered.get(i).value));
    }
    return entered.size();
  }

  private void visit(FieldPath path, @Nullable Object found) {
    Object value = found instanceof Reversed reversed ? reversed.original() : found;
    if (value == null) {
      entries.add(new Entry(path, null));
      return;
    }
    ClassLayout layout = ClassLayout.of(value);
    if (layout.form() == ClassLayout.Form.LEAF) {
      entries.add(new Entry(path, value));
    } else if (depth != Depth.EVERYTHING && layout.readOnly()) {
      readOnly.add(new Entry(path, value));
    } else if (isKeptWhole.test(value)) {
      entries.add(new Entry(path, value));
      readOnly.add(new Entry(path, value));
    } else if (!layout.outsideState()) {
      // Equal values may differ in which of their parts are shared, so every reference is followed.
      // That ends, because an immutable value has no cycles.
      if (depth == Depth.VALUE || seen.add(value)) {
        entered.add(new Entry(path, value));
      }
    }
  }

  private void enter(FieldPath path, Object object) {
    ClassLayout layout = ClassLayout.of(object);
    switch (layout.form()) {
      case FLAT -> {
        Object flat = ObjectContents.flatCopy(object);
        entries.add(new Entry(path, flat));
        cost += flat.getClass().isArray() ? Array.getLength(flat) / 16 : 0;
      }
      case ITEMS -> {
        List<?> items = ObjectContents.items(object, depth != Depth.EVERYTHING);
        entries.add(new Entry(path.child("size"), items.size()));
        for (int i = 0; i < items.size(); i++) {
          visit(path.child(i), items.get(i));
        }
      }
      default -> layout.fields().forEach(info -> read(path, info, object));
    }
  }

  private void read(FieldPath parent, ClassLayout.FieldInfo info, Object object) {
    FieldPath path = parent.child(info.field().getName());
    Object value = Introspection.read(info.field(), object);
    if (depth != Depth.EVERYTHING && info.readOnly()) {
      readOnly.add(new Entry(path, value));
    } else if (info.primitive()) {
      entries.add(new Entry(path, value));
    } else {
      visit(path, value);
    }
  }
}
