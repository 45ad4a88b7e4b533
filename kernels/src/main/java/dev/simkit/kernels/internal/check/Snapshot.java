package dev.simkit.kernels.internal.check;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.ObjectWalk;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.Values;
import dev.simkit.kernels.internal.state.ArrayPart;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that can be reached from some roots at one moment, each with its place. */
public final class Snapshot extends ObjectWalk {
  /** A value, and the field or item that has it; see {@link ReachedObject#path}. */
  private record Entry(
      @Nullable ReachedObject holder, @Nullable Field field, int index, @Nullable Object value) {}

  /** Stands for a reference to an object, which is compared by the entries that follow. */
  private record Link(int number, ReachedObject target, boolean isFirst) {
    @Override
    public String toString() {
      return isFirst
          ? "a " + Introspection.typeNameOf(target.object())
          : "the object in " + target.path();
    }
  }

  /**
   * Given, it looks at what a rollback covers, which an equal LP would share. If null, it also
   * looks into what is immutable or read-only, to compare the same objects at two times.
   */
  private final @Nullable Values values;

  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> constants = new ArrayList<>();
  private long words;

  private Snapshot(@Nullable Values values) {
    this.values = values;
  }

  public static Snapshot ofState(LpCore lp, Values values) {
    Snapshot snapshot = new Snapshot(values);
    snapshot.follow(ReachedObject.root(lp));
    snapshot.enterAll();
    return snapshot;
  }

  /** Returns a reader of the data that LPs refer to but that no rollback restores. */
  static Supplier<Snapshot> readOnlyData(Stream<Snapshot> states) {
    List<Entry> roots = states.flatMap(state -> state.constants.stream()).toList();
    return () -> of(roots);
  }

  public static Snapshot ofStatics(List<Field> fields) {
    Snapshot snapshot = new Snapshot(null);
    snapshot.visitStatics(fields);
    snapshot.enterAll();
    return snapshot;
  }

  static Snapshot ofPayload(Object payload) {
    return of(List.of(new Entry(null, null, -1, payload)));
  }

  private static Snapshot of(List<Entry> roots) {
    Snapshot snapshot = new Snapshot(null);
    roots.forEach(root -> snapshot.visit(root.holder, root.field, root.index, root.value));
    snapshot.enterAll();
    return snapshot;
  }

  /** Returns a measure of the work of taking it again. */
  long cost() {
    return words / 16 + entries.size() + reached.size();
  }

  @Override
  protected void visit(
      @Nullable ReachedObject holder, @Nullable Field field, int index, @Nullable Object value) {
    Entry entry = new Entry(holder, field, index, value);
    if (value == null || ClassDescription.of(value).kind == ClassDescription.Kind.VALUE) {
      entries.add(entry);
    } else if (field != null
        && field.isAnnotationPresent(ReadOnly.class)
        && field.isAnnotationPresent(Deterministic.class)) {
      // Its author has vouched for what changes in it, such as a cache that a library fills.
    } else if (values != null && field != null && field.isAnnotationPresent(ReadOnly.class)) {
      constants.add(entry);
    } else if (values != null && values.isImmutable(value)) {
      entries.add(entry);
      constants.add(entry);
    } else if (!(value instanceof LpCore || value instanceof Model || Lps.isStreamOfAnLp(value))) {
      Object object = value instanceof Values.StandIn standIn ? standIn.original() : value;
      boolean isFirst =
          follow(new ReachedObject(object, ClassDescription.of(object), holder, field, index));
      int number = numberOf(object);
      entries.add(new Entry(holder, field, index, new Link(number, reached.get(number), isFirst)));
    }
  }

  @Override
  protected void visitWords(ReachedObject holder, Object array) {
    entries.add(new Entry(holder, null, -1, ArrayPart.copyOf(array)));
    words += Array.getLength(array);
  }

  /** A hash table whose keys have no order that an equal one would share shows only its size. */
  @Override
  protected Object contentsOf(Object object, JdkAdapter adapter) {
    Object contents =
        values != null && adapter.isHashOrdered()
            ? values.inKeyOrder(object)
            : adapter.list(object);
    return contents == null ? new Object[0] : contents;
  }

  @Override
  protected void enter(ReachedObject holder) {
    Object object = holder.object();
    if (holder.type().adapter != null && (object instanceof Collection || object instanceof Map)) {
      int size = object instanceof Map<?, ?> map ? map.size() : ((Collection<?>) object).size();
      entries.add(new Entry(holder, null, -1, "of size " + size));
    } else if (object instanceof Object[] array) {
      entries.add(new Entry(holder, null, -1, "of length " + array.length));
    } else if (object instanceof Container container) {
      visitWords(holder, Containers.exportTransient(container));
    } else if (holder.type().kind == ClassDescription.Kind.REFUSED
        && (object instanceof Number || object instanceof CharSequence)) {
      entries.add(new Entry(holder, null, -1, object.toString()));
    }
    super.enter(holder);
  }

  /** Returns the first path at which a later snapshot has another value, with both values. */
  public Optional<String> difference(Snapshot later) {
    for (int i = 0; i < Math.min(entries.size(), later.entries.size()); i++) {
      if (!areEqual(entries.get(i).value, later.entries.get(i).value)) {
        return Optional.of(describe(entries.get(i), later.entries.get(i)));
      }
    }
    return entries.size() == later.entries.size()
        ? Optional.empty()
        : Optional.of("it reached " + entries.size() + " values, then " + later.entries.size());
  }

  private boolean areEqual(@Nullable Object one, @Nullable Object other) {
    if (one == other
        || one == null
        || other == null
        || (one instanceof Link) != (other instanceof Link)) {
      return one == other;
    }
    if (one instanceof Link link && other instanceof Link that) {
      return link.number == that.number && link.target.type().kind == that.target.type().kind;
    }
    if (values == null
        || one.getClass().isArray()
        || ClassDescription.of(one).kind == ClassDescription.Kind.VALUE) {
      return Objects.deepEquals(one, other);
    }
    return values.payloadHash(one) == values.payloadHash(other);
  }

  private String describe(Entry entry, Entry later) {
    Object one = entry.value;
    Object other = later.value;
    boolean ofHolder = entry.holder != null && entry.field == null && entry.index < 0;
    String path =
        ofHolder
            ? Objects.requireNonNull(entry.holder).path()
            : ReachedObject.path(entry.holder, entry.field, entry.index, one);
    if (one != null
        && other != null
        && one.getClass() == other.getClass()
        && one.getClass().isArray()) {
      int[] lengths = {Array.getLength(one), Array.getLength(other)};
      return IntStream.range(0, Math.min(lengths[0], lengths[1]))
          .filter(i -> !Array.get(one, i).equals(Array.get(other, i)))
          .mapToObj(i -> describe(path + "[" + i + "]", Array.get(one, i), Array.get(other, i)))
          .findFirst()
          .orElse(describe(path + ".length", lengths[0], lengths[1]));
    }
    boolean composite =
        values != null
            && Stream.of(one, other)
                .anyMatch(
                    value ->
                        value != null
                            && !(value instanceof Link)
                            && !ClassDescription.of(value).isConstant);
    return composite
        ? of(List.of(entry)).difference(of(List.of(later))).orElse(path + " differed")
        : describe(path, one, other);
  }

  private static String describe(String path, @Nullable Object one, @Nullable Object other) {
    return path + " was " + one + ", then " + other;
  }
}
