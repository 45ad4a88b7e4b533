package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Message;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.ClassDescription.Kind;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.ObjectWalk;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.ValueType;
import dev.simkit.kernels.internal.inspection.AbstractObject.Trait;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes of all that the LPs or a static field lead to, read-only data included. It
 * reads no field whose declared type tells all.
 */
final class StateSample extends ObjectWalk {
  /** Collections that are nested deeper than this share one place. */
  static final int MAX_DEPTH = 6;

  /**
   * What was found.
   *
   * @param lps their classes
   * @param held the classes in each field, by path: a digit for each {@link AbstractObject} slot on
   *     the way to them
   */
  record Summary(Set<Class<?>> lps, Map<Field, Map<String, Map<Class<?>, Set<Trait>>>> held) {
    // A record's own two take tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Summary that && lps.equals(that.lps) && held.equals(that.held);
    }

    @Override
    public int hashCode() {
      return lps.hashCode();
    }
  }

  /** A field, or a slot of what is in another place. */
  private static final class Place {
    final String path;
    final Map<String, Map<Class<?>, Set<Trait>>> ofField;
    final Map<Class<?>, Set<Trait>> found = new HashMap<>();
    final IdentityHashMap<Object, Object> entered = new IdentityHashMap<>(4);
    private final @Nullable Place[] slots = new Place[AbstractObject.FUNCTIONS + 1];

    Place(String path, Map<String, Map<Class<?>, Set<Trait>>> ofField) {
      this.path = path;
      this.ofField = ofField;
      ofField.put(path, found);
    }

    Place slot(int index) {
      Place slot = slots[index];
      if (slot == null) {
        slot = path.length() == MAX_DEPTH ? this : new Place(path + index, ofField);
        slots[index] = slot;
      }
      return slot;
    }
  }

  private static final ClassValue<Boolean> TELLS_ALL =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return tellsAll(type, new HashSet<>());
        }
      };

  private final Summary summary = new Summary(new LinkedHashSet<>(), new LinkedHashMap<>());
  private final Map<Class<?>, List<Field>> fieldsToRead = new HashMap<>();
  private final Map<Field, Place> fields = new HashMap<>();
  private final IdentityHashMap<ReachedObject, Place> holders = new IdentityHashMap<>();
  private final boolean isOfStatic;

  private StateSample(boolean isOfStatic) {
    this.isOfStatic = isOfStatic;
  }

  static Summary of(LpCore[] lps) {
    StateSample sample = new StateSample(false);
    Class<?> last = null;
    boolean hasFieldsToRead = false;
    for (LpCore lp : lps) {
      if (lp.getClass() != last) {
        last = lp.getClass();
        sample.summary.lps.add(last);
        hasFieldsToRead = !sample.fieldsOf(ClassDescription.of(lp)).isEmpty();
      }
      if (hasFieldsToRead) {
        sample.enter(ReachedObject.root(lp));
      }
    }
    sample.enterAll();
    return sample.summary;
  }

  /** Finds what a static field leads to, which the code that builds a model may have put there. */
  static Summary of(Field field) {
    StateSample sample = new StateSample(true);
    try {
      sample.visitStatics(List.of(field));
      sample.enterAll();
    } catch (LinkageError e) {
      // Its class cannot be initialised, so no event can use it.
    }
    return sample.summary;
  }

  /** Returns whether a declared type gives the class of an object, and of all that it leads to. */
  static boolean tellsAll(Class<?> type) {
    return TELLS_ALL.get(type);
  }

  private static boolean tellsAll(Class<?> type, Set<Class<?>> assumed) {
    if (type.isArray()) {
      return tellsAll(type.getComponentType(), assumed);
    }
    boolean isFinal = Modifier.isFinal(type.getModifiers());
    if (type.isPrimitive() || ValueType.of(type) != null || !assumed.add(type)) {
      return isFinal || !Enum.class.isAssignableFrom(type);
    }
    if (!isFinal || !ClassFiles.isModels(type)) {
      return isFinal
          && ClassFiles.isApi(type)
          && type.getTypeParameters().length == 0
          && type != Message.class;
    }
    ClassDescription description = ClassDescription.ofClass(type);
    boolean tells = description.kind == Kind.PLAIN || description.kind == Kind.LP;
    for (Field field : description.kind == Kind.PLAIN ? description.objects : List.<Field>of()) {
      tells = tells && tellsAll(field.getType(), assumed);
    }
    return tells;
  }

  @Override
  protected List<Field> fieldsOf(ClassDescription type) {
    List<Field> open = fieldsToRead.get(type.type);
    if (open == null) {
      open = new ArrayList<>();
      fieldsToRead.put(type.type, open);
      for (Field field : type.objects) {
        // The parts of one of SimKit's containers lead to its items.
        boolean isPart = ClassFiles.isApi(type.type) && ClassFiles.isApi(field.getType());
        if (isPart || type.type.isHidden() || !tellsAll(field.getType())) {
          open.add(field);
        }
      }
    }
    return open;
  }

  @Override
  protected void visit(
      @Nullable ReachedObject holder, @Nullable Field field, int index, @Nullable Object value) {
    if (value == null) {
      return;
    }
    ReachedObject next = new ReachedObject(value, ClassDescription.of(value), holder, field, index);
    Place outer = holders.get(holder);
    if (field != null && ClassFiles.isModels(field.getDeclaringClass())) {
      note(next, placeOf(field));
    } else if (holder == null || outer == null) {
      return; // It is SimKit's part of an LP.
    } else if (holder.type().adapter == JdkAdapter.WRAPPER && value instanceof Object[]) {
      outer.found.putIfAbsent(ArrayList.class, EnumSet.noneOf(Trait.class));
      enterIn(outer, next);
    } else if (holder.type().adapter == JdkAdapter.WRAPPER) {
      note(next, outer);
    } else if (field != null && field.getType() != Object.class) {
      if (ClassFiles.isModels(value.getClass())) {
        note(next, outer.slot(AbstractObject.FUNCTIONS));
      } else {
        enterIn(outer, next);
      }
    } else if (holder.type().adapter == JdkAdapter.COMPARATOR || (field == null && index < 0)) {
      note(next, outer.slot(AbstractObject.FUNCTIONS));
    } else {
      boolean hasPairs = holder.object() instanceof Map || holder.object() instanceof Map.Entry;
      note(next, outer.slot(hasPairs ? index % 2 : 0));
    }
  }

  private Place placeOf(Field field) {
    Place place = fields.get(field);
    if (place == null) {
      place = new Place("", new TreeMap<>());
      fields.put(field, place);
      summary.held.put(field, place.ofField);
    }
    return place;
  }

  private void note(ReachedObject next, Place place) {
    ClassDescription type = next.type();
    Set<Trait> traits = place.found.get(type.type);
    if (traits == null) {
      traits = EnumSet.of(Trait.FIXED);
      place.found.put(type.type, traits);
    }
    if (next.canChange() || !(type.type.isArray() || Introspection.isJdk(type.type))) {
      traits.remove(Trait.FIXED);
    }
    if (type.kind == Kind.LP || type.kind == Kind.VALUE || type.kind == Kind.VIEW) {
      return;
    }
    if (ClassFiles.isModels(type.type) && type.adapter == null) {
      if (!fieldsOf(type).isEmpty()) {
        follow(next);
      }
    } else if (!tellsAll(type.type) || ClassFiles.isApi(type.type) || type.type.isArray()) {
      if (enterIn(place, next)) {
        addTraits(next, traits);
      }
    }
  }

  /**
   * Has a collection entered once for each place that it is in. Returns whether it is new there.
   */
  private boolean enterIn(Place place, ReachedObject next) {
    Class<?> items = next.type().type.getComponentType();
    if ((items != null && items.isPrimitive()) || place.entered.put(next.object(), place) != null) {
      return false;
    }
    holders.put(next, place);
    reached.add(next);
    return true;
  }

  private void addTraits(ReachedObject next, Set<Trait> traits) {
    Object object = next.object();
    JdkAdapter adapter = next.type().adapter;
    if (adapter == JdkAdapter.LINKED_MAP
        && isOfStatic
        && Objects.equals(adapter.parameterOf(object), true)) {
      traits.add(Trait.ACCESS_ORDERED);
    } else if (object instanceof Collection || object instanceof Map) {
      if (adapter == null) {
        visitContents(next, JdkAdapter.itemsOf(object));
      }
      if (isHashOrdered(object, adapter)) {
        traits.add(Trait.HASH_ORDERED);
      }
    } else if (object instanceof Closeable && !isConsoleOrMemory(object)) {
      traits.add(Trait.EXTERNAL);
    } else if (adapter == null && object.getClass().isHidden()) {
      traits.add(Trait.OPAQUE);
    }
  }

  /** A view that has no adapter, such as a map's keys, is asked whether it has an order. */
  private static boolean isHashOrdered(Object table, @Nullable JdkAdapter adapter) {
    if (adapter != null && (!adapter.isHashOrdered() || adapter.form != JdkAdapter.Form.FIXED)) {
      return adapter.isHashOrdered();
    }
    Collection<?> items = table instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) table;
    return adapter != null
        ? items.size() > 1
        : !items.spliterator().hasCharacteristics(Spliterator.ORDERED)
            && table.getClass().getNestHost() != EnumMap.class;
  }

  @SuppressWarnings("ReferenceEquality") // Streams have no other.
  private static boolean isConsoleOrMemory(Object stream) {
    return stream == System.out
        || stream == System.err
        || stream instanceof StringWriter
        || stream instanceof ByteArrayOutputStream;
  }
}
