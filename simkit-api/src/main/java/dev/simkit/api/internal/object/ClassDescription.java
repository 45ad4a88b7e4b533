package dev.simkit.api.internal.object;

import dev.simkit.api.Event;
import dev.simkit.api.Message;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.LpCore;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractQueue;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a class alone says about its objects. It is worked out once. */
public final class ClassDescription {
  public enum Kind {
    /** One of the {@link ValueType}s. */
    VALUE,
    /** Known to hold none of a model's state, as a logger does. */
    STATELESS,
    /** All that it holds is in its fields. */
    PLAIN,
    ARRAY,
    CONTAINER,
    /** One that its adapter can refill or make, or a subclass that only adds fields to such. */
    JDK,
    LP,
    /** An event, message or results, which the kernel reuses for later calls. */
    VIEW,
    /** It has state that cannot be restored; see {@link #remedy}. */
    REFUSED
  }

  /** The closed superclasses whose own fields, if they have any, change no result. */
  private static final Set<Class<?>> EMPTY_BASES =
      Set.of(
          Object.class,
          Record.class,
          Number.class,
          AbstractCollection.class,
          AbstractList.class,
          AbstractQueue.class,
          AbstractSet.class,
          AbstractMap.class);

  private static final ClassValue<ClassDescription> CACHE =
      new ClassValue<>() {
        @Override
        protected ClassDescription computeValue(Class<?> type) {
          return new ClassDescription(type);
        }
      };

  public final Class<?> type;
  public final Kind kind;
  public final @Nullable ValueType valueType;

  /** That of the class or of its JDK superclass. A refused class may have one, to be listed by. */
  public final @Nullable JdkAdapter adapter;

  /** Whether it is marked so. */
  public final boolean isReadOnly;

  /** Whether nothing in its objects is state, so that neither a rollback nor a hash looks in. */
  public final boolean isConstant;

  /** Whether its objects can change, leaving aside what they refer to. */
  public final boolean canChange;

  /** The fields that are state, in order of name and accessible. */
  public final List<Field> fields;

  public final List<Field> nonFinal;

  /** The fields that are not primitive. */
  public final List<Field> objects;

  /** The fields that may lead to something mutable. */
  public final List<Field> references;

  final long nameHash;

  // Each is found when first needed. Threads that race to do so find the same.
  private @Nullable Boolean hasEquals;
  private volatile boolean hasSoughtConstructor;
  private @Nullable CanonicalConstructor constructor;

  private ClassDescription(Class<?> type) {
    this.type = type;
    Class<?> base = type;
    while (base != null && !Introspection.isClosed(base)) {
      base = base.getSuperclass();
    }
    valueType = ValueType.of(type);
    adapter = valueType != null || type.isArray() ? null : adapterOf(type, base);
    List<Field> found = new ArrayList<>();
    boolean readable = valueType != null || isStateless(adapter) || addFields(type, found);
    fields = List.copyOf(found);
    nonFinal = fields.stream().filter(field -> !Modifier.isFinal(field.getModifiers())).toList();
    objects = fields.stream().filter(field -> !field.getType().isPrimitive()).toList();
    references = fields.stream().filter(field -> !holdsOnlyImmutables(field)).toList();
    kind = readable ? kindOf(base) : Kind.REFUSED;
    isReadOnly = type.isAnnotationPresent(ReadOnly.class);
    isConstant = isReadOnly || kind == Kind.VALUE || kind == Kind.STATELESS;
    canChange =
        !isConstant && !(kind == Kind.PLAIN ? nonFinal.isEmpty() : hasForm(JdkAdapter.Form.FIXED));
    nameHash = type.isHidden() ? 0 : Hashing.extend(0, type.getName());
  }

  public static ClassDescription of(Object object) {
    return CACHE.get(object.getClass());
  }

  public static ClassDescription ofClass(Class<?> type) {
    return CACHE.get(type);
  }

  private static boolean isStateless(@Nullable JdkAdapter adapter) {
    return adapter != null && adapter.form == JdkAdapter.Form.STATELESS;
  }

  private static @Nullable JdkAdapter adapterOf(Class<?> type, @Nullable Class<?> base) {
    if (type.isHidden() && Introspection.isJdk(type)) {
      boolean empty = true;
      for (Field captured : type.getDeclaredFields()) {
        empty &= captured.getType().isPrimitive() || captured.getType() == Pattern.class;
      }
      boolean composed =
          Comparator.class.isAssignableFrom(type) && Serializable.class.isAssignableFrom(type);
      return empty ? JdkAdapter.FORMULA : composed ? JdkAdapter.COMPARATOR : null;
    }
    JdkAdapter own = JdkAdapter.named(type.getName());
    return own != null || base == null || base == Object.class
        ? own
        : JdkAdapter.named(base.getName());
  }

  /** Returns false if one has an absent type, as in a library without an optional dependency. */
  private static boolean addFields(Class<?> type, List<Field> fields) {
    // A user's transient field is state; only SimKit's containers can rebuild theirs.
    int skipped =
        Modifier.STATIC | (Container.class.isAssignableFrom(type) ? Modifier.TRANSIENT : 0);
    try {
      for (Class<?> c = type;
          c != null && c != LpCore.class && !Introspection.isClosed(c);
          c = c.getSuperclass()) {
        for (Field field : c.getDeclaredFields()) {
          if ((field.getModifiers() & skipped) == 0) {
            fields.add(Introspection.accessible(field));
          }
        }
      }
    } catch (LinkageError e) {
      return false;
    }
    fields.sort(Comparator.comparing(Field::getName));
    return true;
  }

  private Kind kindOf(@Nullable Class<?> base) {
    if (valueType != null || type.isArray() || isStateless(adapter)) {
      return valueType != null ? Kind.VALUE : type.isArray() ? Kind.ARRAY : Kind.STATELESS;
    }
    if (LpCore.class.isAssignableFrom(type) || Container.class.isAssignableFrom(type)) {
      return LpCore.class.isAssignableFrom(type) ? Kind.LP : Kind.CONTAINER;
    }
    if ((Event.class.isAssignableFrom(type) && !type.isRecord())
        || type == Message.class
        || Results.class.isAssignableFrom(type)) {
      return Kind.VIEW;
    }
    if (base == null || EMPTY_BASES.contains(base)) {
      return Kind.PLAIN;
    }
    return adapter != null
            && adapter.form != JdkAdapter.Form.LISTED
            && (type == base || onlyExtends(base))
        ? Kind.JDK
        : Kind.REFUSED;
  }

  /** Returns whether it is a collection that overrides no method by which it would be refilled. */
  private boolean onlyExtends(Class<?> base) {
    Set<String> inherited =
        Stream.of(base.getMethods()).map(Method::getName).collect(Collectors.toSet());
    return (Collection.class.isAssignableFrom(base) || Map.class.isAssignableFrom(base))
        && Stream.of(type.getMethods())
            .filter(method -> !Introspection.isJdk(method.getDeclaringClass()))
            .map(Method::getName)
            .noneMatch(name -> inherited.contains(name) && !name.equals("toString"));
  }

  /** Returns whether a field or its type alone rules out a reference to anything mutable. */
  public static boolean holdsOnlyImmutables(Field field) {
    return field.getType().isPrimitive()
        || ValueType.of(field.getType()) != null
        || field.isAnnotationPresent(ReadOnly.class);
  }

  /** Returns whether it is accepted, by an adapter of this form. */
  public boolean hasForm(JdkAdapter.Form form) {
    return kind == Kind.JDK && adapter != null && adapter.form == form;
  }

  /** Returns whether it is one of SimKit's containers, or part of its processes and resources. */
  public boolean isLibraryState() {
    return type.getPackageName().equals("dev.simkit.api.state")
        || type.getPackageName().equals("dev.simkit.api.process");
  }

  /** Returns whether it may refer to objects that a walk cannot see, as a sublist does. */
  public boolean hidesReferences() {
    Class<?> base = type;
    while (!Introspection.isJdk(base)) {
      base = base.getSuperclass();
    }
    boolean ownsAll =
        adapter != null
            || (base != type && base != Object.class && Modifier.isAbstract(base.getModifiers()));
    return kind == Kind.REFUSED && (!ownsAll || Introspection.adviceToOpen(type).isPresent());
  }

  /** Returns what to do about a class that is refused. */
  public String remedy() {
    String replacement =
        Map.Entry.class.isAssignableFrom(type)
            ? "a record"
            : Map.class.isAssignableFrom(type)
                ? "a plain LinkedHashMap or TreeMap"
                : Set.class.isAssignableFrom(type)
                    ? "a plain LinkedHashSet or TreeSet"
                    : Collection.class.isAssignableFrom(type)
                        ? "a plain ArrayList, ArrayDeque or PriorityQueue"
                        : RandomGenerator.class.isAssignableFrom(type)
                            ? "the LP's random() or RandomStream.of"
                            : type.getName().endsWith("SummaryStatistics")
                                ? "the LP's tally(name)"
                                : "plain fields, records or collections";
    return Introspection.adviceToOpen(type).orElse("use " + replacement);
  }

  /** Returns whether its {@code equals} goes by value, and not by identity. */
  public boolean hasEquals() {
    if (hasEquals == null) {
      hasEquals =
          Stream.of(type.getMethods())
              .anyMatch(
                  method ->
                      method.getName().equals("equals")
                          && Arrays.equals(
                              method.getParameterTypes(), new Class<?>[] {Object.class})
                          && method.getDeclaringClass() != Object.class);
    }
    return hasEquals;
  }

  /** Returns the values of a plain object's fields, or the parts of a fixed JDK object. */
  public @Nullable Object[] partsOf(Object object) {
    if (adapter != null && hasForm(JdkAdapter.Form.FIXED)) {
      return (Object[]) adapter.list(object);
    }
    @Nullable Object[] parts = new Object[fields.size()];
    Arrays.setAll(parts, i -> Introspection.read(fields.get(i), object));
    return parts;
  }

  /** Returns whether {@link #make} has a way to try. */
  public boolean isMadeFromParts() {
    return hasForm(JdkAdapter.Form.FIXED)
        ? adapter != JdkAdapter.COMPARATOR
        : constructor().isPresent();
  }

  private Optional<CanonicalConstructor> constructor() {
    if (!hasSoughtConstructor && kind == Kind.PLAIN && nonFinal.isEmpty()) {
      constructor = CanonicalConstructor.of(this).orElse(null);
      hasSoughtConstructor = true;
    }
    return Optional.ofNullable(constructor);
  }

  /** Makes an object with exactly these parts, or returns null. It writes no final field. */
  public @Nullable Object make(@Nullable Object[] parts) {
    try {
      return adapter != null && isMadeFromParts()
          ? adapter.make(type.getName(), parts)
          : constructor().orElseThrow().make(parts);
    } catch (ReflectiveOperationException | RuntimeException refused) {
      return null;
    }
  }

  /** Returns an object with each part replaced: itself if none changes, or null if that fails. */
  public @Nullable Object replaceParts(
      Object object, BiFunction<@Nullable Field, Object, Object> replacement) {
    @Nullable Object[] parts = partsOf(object);
    boolean same = true;
    for (int i = 0; i < parts.length; i++) {
      Object part = parts[i];
      parts[i] =
          part == null ? null : replacement.apply(adapter == null ? fields.get(i) : null, part);
      same &= parts[i] == part;
    }
    return same ? object : make(parts);
  }
}
