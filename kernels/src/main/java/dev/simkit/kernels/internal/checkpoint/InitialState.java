package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.ObjectWalk;
import dev.simkit.api.internal.object.ReachedObject;
import dev.simkit.api.internal.object.Values;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.PrimitiveBits;
import dev.simkit.kernels.internal.state.StateRules;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.security.CodeSource;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a run has before its first event, numbered in an order that is the same in every
 * build of the model. First come the mutable objects of each LP in turn, whose contents a
 * checkpoint stores. Then come the constants: what is immutable, read-only or in a static final
 * field of the state's classes. Last, and hashed apart, comes all else that the model's code can
 * get at. A reference to any of them is stored as its number, so it keeps its identity.
 */
final class InitialState extends ObjectWalk {
  private final ModelCode code;
  private final int[] firstOfLp;
  private final int size;
  private final Map<Class<?>, Long> classHashes = new LinkedHashMap<>();
  private final DeclaredTypes declared = new DeclaredTypes(this::refuse);
  private final ModelIdentity identity;
  private @Nullable String refusal;

  // Used only during the walk.
  private final Values values = new Values();
  private final ArrayDeque<Object> constants = new ArrayDeque<>();
  private final ArrayDeque<Object> others = new ArrayDeque<>();
  private ArrayDeque<Object> queue = constants;
  private @Nullable String lp; // whose state is being walked
  private long hash;
  private long valuesHash;

  /** Walks the LPs of a run, which must be whole and just initialised. */
  InitialState(Run run) {
    code = run.code();
    LpCore[] lps = run.lps();
    firstOfLp = new int[lps.length + 1];
    for (int id = 0; id < lps.length; id++) {
      Interruption.check();
      lp = run.plan().model().name(id);
      Introspection.adviceToOpen(lps[id].getClass())
          .ifPresent(advice -> refuse("has fields that a checkpoint cannot read; " + advice));
      enter(ReachedObject.root(lps[id]));
      enterAll();
      firstOfLp[id + 1] = reached.size();
    }
    lp = null;
    declared.classes().stream()
        .flatMap(type -> Stream.<Class<?>>of(type, type.getNestHost(), type.getSuperclass()))
        .filter(type -> type != null && StoredClass.isModels(type))
        .distinct()
        .forEach(this::addStatics);
    long constantsHash = numberQueued();
    size = reached.size();
    queue = others;
    visitStatics(code.statics());
    Map<String, String> classes = new LinkedHashMap<>();
    Stream.concat(classHashes.keySet().stream(), code.classes().stream())
        .filter(type -> !type.isArray() && !type.isHidden() && !Introspection.isClosed(type))
        .forEach(
            type -> classes.computeIfAbsent(type.getName(), name -> StoredClass.description(type)));
    classes.put(ModelIdentity.STATICS, Long.toHexString(numberQueued()));
    identity = new ModelIdentity(run.plan().modelHash(), constantsHash, valuesHash, classes);
  }

  ModelIdentity identity() {
    return identity;
  }

  /** Returns what names the first state that cannot be stored, if there is any. */
  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** Returns the classes of its objects, of their fields and of the model's code. */
  Stream<Class<?>> classes() {
    return Stream.of(classHashes.keySet(), declared.classes(), code.classes())
        .flatMap(Collection::stream);
  }

  /** Returns how many mutable objects and constants there are. */
  int size() {
    return size;
  }

  int sizeWithStatics() {
    return reached.size();
  }

  Object get(int number) {
    return reached.get(number).object();
  }

  /** Returns an LP's mutable objects, apart from the LP itself. */
  Stream<Object> partsOf(int id) {
    return reached.subList(firstOfLp[id], firstOfLp[id + 1]).stream().map(ReachedObject::object);
  }

  /** Returns whether an object is a value that the model cannot tell from a copy that is read. */
  @SuppressWarnings(
      "ReferenceEquality") // Interning a copy shows whether the string is the literal.
  boolean isPlainValue(Object object) {
    return ClassDescription.of(object).kind == ClassDescription.Kind.VALUE
        && (code.identityUse(object.getClass()).isEmpty()
            || (object instanceof String text
                && String.valueOf(text.toCharArray()).intern() == text));
  }

  @Override
  protected void enter(ReachedObject holder) {
    Object object = holder.object();
    ClassDescription type = holder.type();
    if (lp == null && (type.adapter != null || type.kind == ClassDescription.Kind.REFUSED)) {
      enterJdkConstant(holder);
    } else if (!(object instanceof Model) && type.kind != ClassDescription.Kind.VALUE) {
      if (lp != null && !classHashes.containsKey(type.type)) {
        declared.include(type.type);
      }
      boolean isArray = type.kind == ClassDescription.Kind.ARRAY;
      if (isArray
          ? lp != null || object instanceof Object[]
          : !type.hasForm(JdkAdapter.Form.FIXED)) {
        extend(
            classHashes.computeIfAbsent(
                type.type, same -> Hashing.extend(0, same.isHidden() ? "" : same.getName())));
        if (isArray) {
          extend(Array.getLength(object));
        }
      }
      super.enter(holder);
    }
  }

  /**
   * A collection is numbered by its items, whatever is behind it. The rest goes with the others.
   */
  private void enterJdkConstant(ReachedObject holder) {
    Object object = holder.object();
    JdkAdapter adapter = holder.type().adapter;
    boolean isTable = object instanceof Set || object instanceof Map;
    if (isTable || object instanceof Collection || object instanceof Optional) {
      visitContents(holder, isTable ? inKeyOrder(object) : JdkAdapter.itemsOf(object));
    }
    // Of a table that keeps an order, that order counts too.
    if (adapter != null
        && adapter.form != JdkAdapter.Form.STATELESS
        && !adapter.isHashOrdered()
        && (isTable || !(object instanceof Collection))) {
      others.add(adapter.list(object));
    }
  }

  @Override
  protected Object contentsOf(Object object, JdkAdapter adapter) {
    return adapter.isHashOrdered() ? inKeyOrder(object) : adapter.list(object);
  }

  private Object inKeyOrder(Object table) {
    return Objects.requireNonNullElseGet(values.inKeyOrder(table), () -> JdkAdapter.itemsOf(table));
  }

  @Override
  protected void visit(
      @Nullable ReachedObject holder, @Nullable Field field, int index, @Nullable Object value) {
    if (lp == null || holder == null) {
      queue.add(Objects.requireNonNullElse(value, ""));
      return;
    }
    boolean overwritten =
        field != null
            ? !Modifier.isFinal(field.getModifiers())
            : index >= 0 && holder.type().canChange;
    if (value != null
        && field != null
        && !field.getType().isPrimitive()
        && field.isAnnotationPresent(ReadOnly.class)) {
      constants.add(value);
    } else if (overwritten && holder.object() instanceof Container && value instanceof long[]) {
      // A container's own words are stored anew. A timer's depend on the end time.
    } else if (value == null || ClassDescription.of(value).kind == ClassDescription.Kind.VALUE) {
      long bits =
          value == null ? 0 : hashValue(value, field == null || !field.getType().isPrimitive());
      if (overwritten) {
        valuesHash = Hashing.extend(valuesHash, bits);
      } else {
        extend(bits);
      }
    } else if (isNumbered(value)) {
      extend(numberOf(value));
    } else if (values.isImmutable(value)) {
      constants.add(value);
    } else if (ClassDescription.of(value).kind == ClassDescription.Kind.REFUSED) {
      refuse(
          StateRules.unsavable(
              ClassDescription.of(value), ReachedObject.path(holder, field, -1, value)));
    } else {
      extend(reached.size());
      follow(new ReachedObject(value, ClassDescription.of(value), holder, field, -1));
    }
  }

  @Override
  protected void visitWords(ReachedObject holder, Object array) {
    long result = lp == null ? hash : valuesHash;
    for (int i = Array.getLength(array) - 1; i >= 0; i--) {
      result = Hashing.extend(result, PrimitiveBits.ofItem(array, i));
    }
    if (lp == null) {
      hash = result;
    } else {
      valuesHash = result;
    }
  }

  private boolean isNumbered(Object value) {
    return value instanceof LpCore || Lps.isStreamOfAnLp(value) || numberOf(value) >= 0;
  }

  private void refuse(String words) {
    refusal = refusal == null ? lp + " " + words : refusal;
  }

  /** State may refer to a class's constants, and compare them with {@code ==}. */
  private void addStatics(Class<?> type) {
    int constant = Modifier.STATIC | Modifier.FINAL;
    Stream.of(type.getDeclaredFields())
        .filter(field -> (field.getModifiers() & constant) == constant)
        .filter(field -> !field.isSynthetic() && !field.getType().isPrimitive())
        .sorted(Comparator.comparing(Field::getName))
        .map(field -> Introspection.read(Introspection.accessible(field), null))
        .filter(value -> value != null && isAlikeAtEachStart(value, type))
        .forEach(constants::add);
  }

  /** A library's objects, such as a logger, may differ from one start to the next. */
  private static boolean isAlikeAtEachStart(Object value, Class<?> owner) {
    CodeSource place = value.getClass().getProtectionDomain().getCodeSource();
    return value.getClass().isArray()
        || EnumSet.range(JdkAdapter.LIST, JdkAdapter.OPTIONAL)
            .contains(ClassDescription.of(value).adapter)
        || value instanceof Comparator
        || Objects.equals(place, owner.getProtectionDomain().getCodeSource());
  }

  /** Numbers the objects in the queue and all that they lead to, and returns the hash so far. */
  private long numberQueued() {
    for (Object object; (object = queue.poll()) != null; ) {
      boolean isValue = ClassDescription.of(object).kind == ClassDescription.Kind.VALUE;
      if (isValue) {
        extend(hashValue(object, queue == constants));
      }
      if (isValue
          ? queue == others && !isPlainValue(object) && numberOf(object) < 0
          : !isNumbered(object)) {
        extend(reached.size());
        follow(ReachedObject.root(object));
        enterAll();
      } else if (queue == others) {
        extend(numberOf(object));
      }
    }
    return hash;
  }

  /** Hashes a value. If the model could tell it from an equal one, it may also need a number. */
  private long hashValue(Object value, boolean hasIdentity) {
    if (hasIdentity && !isPlainValue(value)) {
      others.add(value);
    }
    return value instanceof Long
            || value instanceof Integer
            || value instanceof Double
            || value instanceof Boolean
        ? PrimitiveBits.ofBoxed(value)
        : values.payloadHash(value);
  }

  private void extend(long value) {
    hash = Hashing.extend(hash, value);
  }
}
