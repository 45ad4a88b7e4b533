package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the LPs refer to, read-only data included. It looks into only the first few objects of
 * each class and items of each collection, so its cost does not grow with a model's tables.
 */
final class StateSample {
  private static final int OBJECTS_PER_CLASS = 16;
  private static final int ITEMS_PER_HOLDER = 16;

  /** LPs of one class may each be given another strategy, so more of them are looked into. */
  private static final int LPS_PER_CLASS = 32;

  private final Map<Class<?>, int[]> entered = new LinkedHashMap<>();

  private final ArrayDeque<Object> unread = new ArrayDeque<>();
  private final Map<Field, Boolean> hashOrdered = new HashMap<>();
  private boolean hasHashOrder;

  /**
   * What was found.
   *
   * @param classes the model's own
   * @param hashOrdered for each field that holds a set or map, whether its order is that of hashes
   */
  record Summary(List<Class<?>> classes, Map<Field, Boolean> hashOrdered, boolean hasHashOrder) {
    // A record's own two take tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Summary that
          && classes.equals(that.classes)
          && hashOrdered.equals(that.hashOrdered)
          && hasHashOrder == that.hasHashOrder;
    }

    @Override
    public int hashCode() {
      return classes.hashCode();
    }
  }

  private StateSample() {}

  static Summary of(LpCore[] lps) {
    StateSample sample = new StateSample();
    for (LpCore lp : lps) {
      if (sample.count(lp) <= LPS_PER_CLASS) {
        sample.enter(lp);
      }
    }
    for (Object object; (object = sample.unread.poll()) != null; ) {
      sample.enter(object);
    }
    List<Class<?>> classes = new ArrayList<>(sample.entered.keySet());
    classes.removeIf(type -> !ClassFiles.isModels(type));
    // By name, as the order in which they were met may be a set's.
    classes.sort(Comparator.comparing(Class::getName));
    return new Summary(classes, sample.hashOrdered, sample.hasHashOrder);
  }

  private int count(Object object) {
    return ++entered.computeIfAbsent(object.getClass(), type -> new int[1])[0];
  }

  private void visit(@Nullable Object object) {
    if (object != null && !(object instanceof LpCore) && count(object) <= OBJECTS_PER_CLASS) {
      unread.add(object);
    }
  }

  private void enter(Object object) {
    if (Introspection.isJdk(object.getClass()) || object instanceof Object[]) {
      hasHashOrder |= isHashOrdered(object);
      Iterator<?> items = itemsOf(object).iterator();
      for (int i = 0; i < ITEMS_PER_HOLDER && items.hasNext(); i++) {
        visit(items.next());
      }
    } else if (ClassFiles.isModels(object.getClass())
        || ClassDescription.of(object).isLibraryState()) {
      for (Field field : ClassDescription.of(object).objects) {
        Object value = Introspection.read(field, object);
        if (value instanceof Set || value instanceof Map) {
          hashOrdered.merge(field, isHashOrdered(value), Boolean::logicalOr);
        }
        visit(value);
      }
    }
  }

  private static boolean isHashOrdered(Object object) {
    JdkAdapter adapter = ClassDescription.of(object).adapter;
    return adapter != null && adapter.isHashOrdered();
  }

  private static Iterable<?> itemsOf(Object object) {
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    }
    JdkAdapter adapter = ClassDescription.of(object).adapter;
    return adapter != null && adapter.list(object) instanceof Object[] items
        ? Arrays.asList(items)
        : List.of();
  }
}
