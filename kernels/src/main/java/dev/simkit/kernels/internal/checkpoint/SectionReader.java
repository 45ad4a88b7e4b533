package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.Lp;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.kernels.internal.checkpoint.SectionWriter.Item;
import dev.simkit.kernels.internal.checkpoint.SectionWriter.Reference;
import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.ValueReader;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.FieldLayout;
import dev.simkit.kernels.internal.state.JdkState;
import dev.simkit.kernels.internal.state.PrimitiveBits;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.security.CodeSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objenesis.Objenesis;
import org.objenesis.ObjenesisStd;

/**
 * Reads what a {@link SectionWriter} wrote, and throws a {@link Misfit} for anything else. It makes
 * only arrays, values, SimKit's containers, the JDK objects of {@link JdkState}, and classes and
 * lambdas from where the model's own are. It calls no code of theirs but a record's constructor,
 * and what a collection needs to compare its items.
 */
final class SectionReader extends ValueReader {
  private final Item[] items = Item.values();
  private final Reference[] references = Reference.values();
  private final Objenesis objenesis = new ObjenesisStd();
  private final Run run;
  private final InitialState initial;
  private final CheckpointFile.Source source;
  private final boolean applies;
  private final List<Class<?>> modelClasses;
  private final Set<Class<?>> makable = new HashSet<>();
  private final List<Object> named = new ArrayList<>();
  private final ArrayDeque<Object> unread = new ArrayDeque<>();
  private final List<Runnable> rebuilds = new ArrayList<>();
  private final List<JdkState.Refill> refills = new ArrayList<>();
  private final long[] builtIn = new long[Lps.SAVED_WORDS];
  private BinaryReader block = new CheckpointFile.Block(new byte[0]);
  private @Nullable LpCore current;

  /** Makes one that overwrites the run's LPs or, if it does not apply, only tests that it could. */
  SectionReader(Run run, InitialState initial, CheckpointFile.Source source, boolean applies) {
    super(SectionReader.class.getClassLoader());
    this.run = run;
    this.initial = initial;
    this.source = source;
    this.applies = applies;
    modelClasses = initial.classes().filter(StoredClass::isModels).toList();
  }

  /** Returns whether objects of a class may be made without a constructor, and filled. */
  static boolean canMake(Class<?> type) {
    return (FieldLayout.isLibraryState(type) || StoredClass.isModels(type))
        && !type.isHidden()
        && !type.isRecord()
        && !Modifier.isAbstract(type.getModifiers())
        && !Introspection.hasHiddenState(type)
        && !LpCore.class.isAssignableFrom(type);
  }

  /** Reads a section, marks its LPs, and hands over its events. */
  void readSection(BitSet lpsRead, Consumer<EventCopy> events) {
    for (Item item; (item = next().getChoice(items)) != Item.END; ) {
      if (item == Item.LP) {
        lpsRead.set(readLp());
      } else {
        events.accept(readEvent());
      }
    }
  }

  /** Returns the block with the next contents. Those of an object without fields take no bytes. */
  private BinaryReader next() {
    if (block.isAtEnd()) {
      block = source.nextBlock();
      if (block.isAtEnd()) {
        throw new Misfit(source.nextBlock().getText());
      }
    }
    return block;
  }

  private int readLp() {
    int id = block.getIndex(run.lps().length);
    LpCore lp = run.lps()[id];
    current = lp;
    boolean hasReadEndTime = block.getFlag();
    Arrays.setAll(builtIn, word -> block.getLong());
    if (applies) {
      Lps.restore(lp, builtIn, 0);
      Lps.setHasReadEndTime(lp, hasReadEndTime);
    }
    readContents(lp, false);
    initial.partsOf(id).forEach(part -> readContents(part, false));
    readNewObjects();
    return id;
  }

  private EventCopy readEvent() {
    current = null;
    long time = block.getLong();
    long rank = block.getLong();
    long serial = block.getLong();
    int target = block.getIndex(run.lps().length);
    long a = block.getLong();
    long b = block.getLong();
    long c = block.getLong();
    int hash = block.getInt();
    EventCopy event =
        new EventCopy(time, rank, serial, target, a, b, c, hash, hash == 0 ? null : read(block));
    readNewObjects();
    if (!event.isWellFormed()
        || event.sender() < 0
        || event.sender() >= run.lps().length
        || (event.isWakeUp() && !Lps.isWakeUpOf(run.lps()[target], event))) {
      throw new Misfit("an event is malformed");
    }
    return event;
  }

  private void readNewObjects() {
    for (Object object; (object = unread.poll()) != null; ) {
      readContents(object, true);
    }
    rebuilds.forEach(Runnable::run);
    rebuilds.clear();
    try {
      JdkState.refill(refills);
    } catch (RuntimeException e) {
      throw new Misfit("a collection or another JDK object is malformed");
    }
    refills.clear();
  }

  private void readContents(Object object, boolean isNew) {
    BinaryReader in = next();
    boolean writes = isNew || applies;
    Class<?> type = object.getClass();
    if (object instanceof Object[] array) {
      for (int i = 0; i < array.length; i++) {
        Object item = readInstance(type.getComponentType(), in);
        if (writes) {
          array[i] = item;
        }
      }
    } else if (type.isArray()) {
      Object stored = ArrayCodec.read(type, in);
      if (Array.getLength(stored) != Array.getLength(object)) {
        throw new Misfit("an array has another length");
      }
      System.arraycopy(stored, 0, object, 0, writes ? Array.getLength(stored) : 0);
    } else if (JdkState.isSupported(type)) {
      Object contents =
          in.getFlag() ? readItems(in, 0).toArray() : ArrayCodec.read(long[].class, in);
      // In a test the LP's own objects are not filled, so they might not compare as they should.
      if (applies) {
        refills.add(new JdkState.Refill(object, contents));
      }
    } else {
      for (Field field : isNew ? StoredClass.of(type).all() : StoredClass.of(type).nonFinal()) {
        Object value =
            field.getType().isPrimitive()
                ? PrimitiveBits.boxed(field.getType(), in.getLong())
                : readInstance(field.getType(), in);
        if (writes) {
          set(field, object, value);
        }
      }
      if (object instanceof Container container) {
        long[] words = (long[]) ArrayCodec.read(long[].class, in);
        if (writes) {
          rebuilds.add(() -> rebuild(container, words));
        }
      }
    }
  }

  private @Nullable Object readInstance(Class<?> type, BinaryReader in) {
    Object value = read(in);
    if (value != null && !type.isInstance(value)) {
      throw new Misfit(
          "a " + value.getClass().getTypeName() + " is no longer a " + type.getTypeName());
    }
    return value;
  }

  private static void set(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new Misfit("the field " + Introspection.nameOf(field) + " cannot be set");
    }
  }

  private static void rebuild(Container container, long[] words) {
    try {
      Containers.importTransient(container, words);
    } catch (RuntimeException e) {
      throw new Misfit("a container is malformed");
    }
  }

  @Override
  protected @Nullable Object read(BinaryReader in, int nesting) {
    if (nesting > SectionWriter.DEEPEST) {
      throw new Misfit("a value is nested too deep");
    }
    return switch (in.getChoice(references)) {
      case VALUE -> readValue(in, nesting);
      case NUMBERED -> {
        int number = in.getIndex(initial.size() + named.size());
        yield number < initial.size() ? initial.get(number) : named.get(number - initial.size());
      }
      case LP -> run.lps()[in.getIndex(run.lps().length)];
      case STREAM -> LpActions.stream(Objects.requireNonNull(current));
      case OBJECT -> readObject(readClass(in));
      case ARRAY -> readArray(readClass(in), in);
      case JDK_OBJECT -> readJdkObject(in, nesting);
      case LAMBDA -> readLambda(readClass(in), in, nesting);
    };
  }

  private @Nullable Object readValue(BinaryReader in, int nesting) {
    Object value;
    try {
      value = super.read(in, nesting);
    } catch (ModelException e) {
      throw new Misfit("a record's constructor refuses the values that it had");
    }
    if (value != null && !InitialState.isValue(value)) {
      named.add(value);
    }
    // Code that compares a literal with == works in an unbroken run, so it must in a resumed one.
    return value instanceof String text ? text.intern() : value;
  }

  private Object readObject(Class<?> type) {
    if (!makable.contains(type) && !(canMake(type) && isBesideModel(type) && makable.add(type))) {
      throw new Misfit("a " + type.getTypeName() + " is none of the model's own classes");
    }
    Object object = objenesis.newInstance(type);
    named.add(object);
    unread.add(object);
    return object;
  }

  private Object readJdkObject(BinaryReader in, int nesting) {
    Object object = new JdkRecipe(in.getText(), read(in, nesting + 1)).make();
    named.add(object);
    unread.add(object);
    return object;
  }

  private Object readLambda(Class<?> host, BinaryReader in, int nesting) {
    if (!StoredClass.isModels(host) || !isBesideModel(host)) {
      throw new Misfit(host.getTypeName() + " is none of the model's own classes");
    }
    List<String> names = Stream.generate(in::getText).limit(LambdaRecipe.NAMES).toList();
    Object lambda = new LambdaRecipe(host, names, in.getInt(), readItems(in, nesting + 1)).make();
    named.add(lambda);
    return lambda;
  }

  private List<@Nullable Object> readItems(BinaryReader in, int nesting) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int left = in.getCount(); left > 0; left--) {
      values.add(read(in, nesting));
    }
    return values;
  }

  private boolean isBesideModel(Class<?> type) {
    CodeSource place = type.getProtectionDomain().getCodeSource();
    return !StoredClass.isModels(type)
        || modelClasses.stream()
            .anyMatch(other -> Objects.equals(other.getProtectionDomain().getCodeSource(), place));
  }

  private Object readArray(Class<?> type, BinaryReader in) {
    if (!type.isArray()) {
      throw new Misfit(type.getTypeName() + " is no array");
    }
    Object array;
    if (type.getComponentType().isPrimitive()) {
      array = ArrayCodec.read(type, in);
    } else {
      array = Array.newInstance(type.getComponentType(), in.getBytes(in.getCount()).remaining());
      unread.add(array);
    }
    named.add(array);
    return array;
  }

  @Override
  protected Object checked(Object record, @Nullable Object[] arguments, List<Integer> positions) {
    List<Field> fields = StoredClass.of(record.getClass()).all();
    for (int i = 0; i < fields.size(); i++) {
      if (!Objects.equals(Introspection.read(fields.get(i), record), arguments[positions.get(i)])) {
        throw new Misfit(
            "the constructor of " + record.getClass().getName() + " changes its values");
      }
    }
    return record;
  }

  @Override
  protected Class<?> load(String name, BinaryReader in) {
    String stored = in.getText();
    for (ClassLoader loader :
        Stream.concat(modelClasses.stream(), Stream.of(Lp.class))
            .map(Class::getClassLoader)
            .distinct()
            .toList()) {
      try {
        Class<?> type = Class.forName(name, false, loader);
        String present = type.isEnum() ? "" : StoredClass.description(type);
        if (!present.equals(stored)) {
          throw new Misfit(StoredClass.describeChange(name, stored, present));
        }
        return type;
      } catch (ClassNotFoundException | LinkageError notHere) {
        // Another of the model's loaders may have it.
      }
    }
    throw new Misfit("the class " + name + " is gone");
  }
}
