package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.JdkValues;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.PayloadHash;
import dev.simkit.kernels.internal.io.ValueWriter;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.ImmutabilityCache;
import dev.simkit.kernels.internal.state.JdkState;
import dev.simkit.kernels.internal.state.PrimitiveBits;
import dev.simkit.kernels.internal.state.StateRules;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a run has before its first event, numbered in an order that is the same in every
 * build of the model. First come the mutable objects of each LP in turn, whose contents a
 * checkpoint stores. Then come the constants: what is immutable, read-only or in a static final
 * field. A reference to any of them is stored as its number, so it keeps its identity.
 */
final class InitialState {
  private final Run run;
  private final List<Object> objects = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final int[] firstOfLp;
  private final Map<Class<?>, Long> classHashes = new LinkedHashMap<>();
  private final DeclaredTypes declared = new DeclaredTypes();
  private final ModelIdentity identity;

  // Used only during the walk.
  private final ImmutabilityCache immutables = new ImmutabilityCache();
  private final ArrayDeque<Object> holders = new ArrayDeque<>();
  private final ArrayDeque<Object> constants = new ArrayDeque<>();
  private @Nullable String fault;
  private @Nullable String refusal;
  private long constantsHash;
  private long valuesHash;

  /** Walks the LPs of a run, which must be whole and just initialised. */
  InitialState(Run run) {
    this.run = run;
    LpCore[] lps = run.lps();
    firstOfLp = new int[lps.length + 1];
    for (int id = 0; id < lps.length; id++) {
      Interruption.check();
      walkState(lps[id]);
      firstOfLp[id + 1] = objects.size();
      if (fault != null && refusal == null) {
        refusal = run.plan().model().name(id) + " " + fault;
      }
    }
    List.copyOf(declared.classes()).stream()
        .flatMap(
            type ->
                Stream.<Class<?>>of(
                    type,
                    type.getNestHost(),
                    type.getSuperclass() == null ? type : type.getSuperclass()))
        .filter(StoredClass::isModels)
        .distinct()
        .forEach(this::addStatics);
    for (Object constant; (constant = constants.poll()) != null; ) {
      visitConstant(constant);
    }
    Map<String, String> classes = new LinkedHashMap<>();
    classHashes.keySet().stream()
        .filter(type -> !type.isArray() && !type.isHidden() && !Introspection.isClosed(type))
        .forEach(type -> classes.put(type.getName(), StoredClass.description(type)));
    identity = new ModelIdentity(run.plan().modelHash(), constantsHash, valuesHash, classes);
  }

  ModelIdentity identity() {
    return identity;
  }

  /** Returns what names the first state that cannot be stored, if there is any. */
  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** Returns the classes of its objects, and those that their fields are declared with. */
  Stream<Class<?>> classes() {
    return Stream.concat(classHashes.keySet().stream(), declared.classes().stream());
  }

  int size() {
    return objects.size();
  }

  Object get(int number) {
    return objects.get(number);
  }

  @Nullable Integer numberOf(Object object) {
    return numbers.get(object);
  }

  /** Returns an LP's mutable objects, apart from the LP itself. */
  List<Object> partsOf(int lp) {
    return objects.subList(firstOfLp[lp], firstOfLp[lp + 1]);
  }

  /** Returns whether an object is a string, number or the like, which is stored as its value. */
  static boolean isValue(Object object) {
    return ClassMutability.isPlainValue(object.getClass()) && ValueWriter.hasTypeFor(object);
  }

  private void walkState(LpCore lp) {
    int next = objects.size();
    Introspection.adviceToOpen(lp.getClass())
        .ifPresent(advice -> refuse("has fields that a checkpoint cannot read; " + advice));
    enterFields(lp);
    Lps.forEachRegistered(lp, container -> visitState(container, "a statistic", false));
    for (; next < objects.size(); next++) {
      Object object = objects.get(next);
      Object holder = holders.remove();
      if (object instanceof Object[] array) {
        hashClassAndLength(array);
        for (Object item : array) {
          visitState(item, holder, true);
        }
      } else if (object.getClass().isArray()) {
        hashClassAndLength(object);
        valuesHash = hashItems(valuesHash, object);
      } else if (JdkState.isSupported(object.getClass())) {
        enterJdkObject(object, holder);
      } else if (ClassMutability.isFixedCollection(object)) {
        Introspection.orderedItems(object).forEach(item -> visitState(item, holder, false));
      } else {
        enterFields(object);
      }
    }
  }

  private void enterFields(Object object) {
    Class<?> type = object.getClass();
    if (!classHashes.containsKey(type)) {
      declared.include(type).ifPresent(this::refuse);
    }
    hashClass(type);
    for (Field field : StoredClass.of(type).all()) {
      Object value = Introspection.read(field, object);
      boolean overwritten = !Modifier.isFinal(field.getModifiers());
      if (value != null
          && !field.getType().isPrimitive()
          && field.isAnnotationPresent(ReadOnly.class)) {
        constants.add(value);
      } else if (!(overwritten && object instanceof Container && field.getType() == long[].class)) {
        // A container's own words are stored anew. A timer's depend on the end time.
        visitState(value, field, overwritten);
      }
    }
  }

  private void enterJdkObject(Object object, Object holder) {
    hashClass(object.getClass());
    StateRules.lostOrder(run, object, nameOf(holder)).ifPresent(this::refuse);
    visitState(JdkValues.comparatorOf(object), holder, false);
    Object contents =
        JdkState.losesOrder(object)
            ? Introspection.orderedItems(object).toArray()
            : JdkState.contents(object);
    if (contents instanceof Object[] items) {
      for (Object item : items) {
        visitState(item, holder, true);
      }
    } else {
      valuesHash = hashItems(valuesHash, contents);
    }
  }

  private static String nameOf(Object holder) {
    return holder instanceof Field field ? Introspection.nameOf(field) : holder.toString();
  }

  /** Takes a value, with the field that leads to it or some words for that. */
  private void visitState(@Nullable Object value, Object holder, boolean overwritten) {
    if (value == null || isValue(value)) {
      long hash = value == null ? 0 : hashValue(value);
      if (overwritten) {
        valuesHash = Hashing.extend(valuesHash, hash);
      } else {
        constantsHash = Hashing.extend(constantsHash, hash);
      }
    } else if (value instanceof LpCore || Lps.isStreamOfAnLp(value) || numbers.containsKey(value)) {
      constantsHash = Hashing.extend(constantsHash, numbers.getOrDefault(value, -1));
    } else if (immutables.isImmutable(value)) {
      constants.add(value);
    } else if (!value.getClass().isArray()
        && Introspection.hasHiddenState(value.getClass())
        && !ClassMutability.isFixedCollection(value)
        && !JdkState.isSupported(value.getClass())) {
      refuse(DeclaredTypes.refusal(value.getClass(), nameOf(holder)));
    } else {
      add(value);
      holders.add(holder);
    }
  }

  private void refuse(String words) {
    fault = fault == null ? words : fault;
  }

  private void add(Object object) {
    constantsHash = Hashing.extend(constantsHash, objects.size());
    numbers.put(object, objects.size());
    objects.add(object);
  }

  /** State may refer to a class's constants, and compare them with {@code ==}. */
  private void addStatics(Class<?> type) {
    Stream.of(type.getDeclaredFields())
        .filter(
            field ->
                Modifier.isStatic(field.getModifiers())
                    && Modifier.isFinal(field.getModifiers())
                    && !field.isSynthetic()
                    && !field.getType().isPrimitive())
        .sorted(Comparator.comparing(Field::getName))
        .map(field -> Introspection.read(Introspection.accessible(field), field))
        // A library's objects, such as a logger, may differ from one start to the next.
        .filter(
            value ->
                value != null
                    && (value.getClass().isArray()
                        || ClassMutability.isFixedCollection(value)
                        || value instanceof Comparator
                        || Objects.equals(
                            value.getClass().getProtectionDomain().getCodeSource(),
                            type.getProtectionDomain().getCodeSource())))
        .forEach(constants::add);
  }

  private void visitConstant(Object object) {
    if (isValue(object)) {
      constantsHash = Hashing.extend(constantsHash, hashValue(object));
      return;
    }
    if (object instanceof LpCore || Lps.isStreamOfAnLp(object) || numbers.containsKey(object)) {
      return;
    }
    add(object);
    Class<?> type = object.getClass();
    Consumer<@Nullable Object> follow = item -> constants.add(Objects.requireNonNullElse(item, ""));
    if (object instanceof Object[] array) {
      hashClassAndLength(array);
      Arrays.asList(array).forEach(follow);
    } else if (type.isArray()) {
      constantsHash = hashItems(constantsHash, object);
    } else if ((object instanceof Collection || object instanceof Map || object instanceof Optional)
        && Introspection.hasHiddenState(type)) {
      Introspection.orderedItems(object).forEach(follow);
    } else if (!(object instanceof Model) && !Introspection.hasHiddenState(type)) {
      hashClass(type);
      StoredClass.of(type).all().forEach(field -> follow.accept(Introspection.read(field, object)));
    }
  }

  private void hashClassAndLength(Object array) {
    hashClass(array.getClass());
    constantsHash = Hashing.extend(constantsHash, Array.getLength(array));
  }

  private void hashClass(Class<?> type) {
    constantsHash =
        Hashing.extend(
            constantsHash,
            classHashes.computeIfAbsent(
                type, same -> Hashing.extend(0, same.isHidden() ? "" : same.getName())));
  }

  private static long hashValue(Object value) {
    return value instanceof Long
            || value instanceof Integer
            || value instanceof Double
            || value instanceof Boolean
        ? PrimitiveBits.ofBoxed(value)
        : PayloadHash.of(value);
  }

  private static long hashItems(long hash, Object array) {
    long result = hash;
    for (int i = Array.getLength(array) - 1; i >= 0; i--) {
      result = Hashing.extend(result, PrimitiveBits.ofItem(array, i));
    }
    return result;
  }
}
