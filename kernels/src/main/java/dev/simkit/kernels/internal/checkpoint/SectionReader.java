package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.Lp;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.Refill;
import dev.simkit.kernels.internal.checkpoint.SectionWriter.Item;
import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.ValueReader;
import dev.simkit.kernels.internal.io.ValueWriter.Encoding;
import dev.simkit.kernels.internal.run.Run;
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
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objenesis.Objenesis;
import org.objenesis.ObjenesisStd;

/**
 * Reads what a {@link SectionWriter} wrote, and throws a {@link Misfit} for anything else. It makes
 * only arrays, values, SimKit's containers, the JDK objects of {@link JdkAdapter}, and classes and
 * lambdas from where the model's own are. It calls no code of theirs but a canonical constructor,
 * and what a collection needs to compare its items.
 */
final class SectionReader extends ValueReader {
  private final Item[] items = Item.values();

  private final Objenesis objenesis = new ObjenesisStd();
  private final Run run;
  private final InitialState initial;
  private final CheckpointFile.Source source;
  private final boolean applies;
  private final List<Class<?>> modelClasses;
  private final Set<@Nullable CodeSource> places = new HashSet<>();

  private final ArrayDeque<Object> unread = new ArrayDeque<>();
  private final List<Runnable> rebuilds = new ArrayList<>();
  private final List<Refill> refills = new ArrayList<>();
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
    modelClasses.forEach(type -> places.add(type.getProtectionDomain().getCodeSource()));
  }

  /** Returns whether objects of a class may be made without a constructor, and filled. */
  static boolean canMake(ClassDescription described) {
    Class<?> type = described.type;
    return (described.isLibraryState() || StoredClass.isModels(type) || type == Object.class)
        && (described.kind == ClassDescription.Kind.PLAIN
            || described.kind == ClassDescription.Kind.CONTAINER)
        && !type.isHidden()
        && !type.isRecord()
        && !Modifier.isAbstract(type.getModifiers());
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
        new EventCopy(time, rank, serial, target, a, b, c, hash, hash == 0 ? null : read(block, 0));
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
      Refill.applyAll(refills);
    } catch (RuntimeException e) {
      throw new Misfit("a collection or another JDK object is malformed");
    }
    refills.clear();
  }

  private void readContents(Object object, boolean isNew) {
    BinaryReader in = next();
    boolean writes = isNew || applies;
    ClassDescription type = ClassDescription.of(object);
    if (object instanceof Object[] array) {
      for (int i = 0; i < array.length; i++) {
        Object item = readInstance(type.type.getComponentType(), in);
        if (writes) {
          array[i] = item;
        }
      }
    } else if (type.kind == ClassDescription.Kind.ARRAY) {
      Object stored = ArrayCodec.read(type.type, in);
      if (Array.getLength(stored) != Array.getLength(object)) {
        throw new Misfit("an array has another length");
      }
      System.arraycopy(stored, 0, object, 0, writes ? Array.getLength(stored) : 0);
    } else if (type.adapter != null && type.canChange) {
      Object contents = in.getFlag() ? readAll(in, 0) : ArrayCodec.read(long[].class, in);
      // In a test the LP's own objects are not filled, so they might not compare as they should.
      if (applies) {
        refills.add(new Refill(type.adapter, object, contents));
      }
    }
    for (Field field : isNew ? type.fields : type.nonFinal) {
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

  private @Nullable Object readInstance(Class<?> type, BinaryReader in) {
    Object value = read(in, 0);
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
  protected @Nullable Object read(Encoding encoding, BinaryReader in, int nesting) {
    return switch (encoding) {
      case NUMBERED -> {
        int number = in.getIndex(initial.size() + named.size());
        yield number < initial.size() ? initial.get(number) : named.get(number - initial.size());
      }
      case STATIC -> initial.get(in.getIndex(initial.sizeWithStatics()));
      case LP -> run.lps()[in.getIndex(run.lps().length)];
      case STREAM -> LpActions.stream(present(current));
      case DISTINCT -> {
        Object value = present(read(in, nesting + 1));
        yield name(value instanceof String text ? String.valueOf(text.toCharArray()) : value);
      }
      case OBJECT -> nameUnread(allocate(readClass(in)));
      case ARRAY -> readArray(readClass(in), in);
      case JDK_OBJECT ->
          nameUnread(
              make(
                  in.getText(), JdkAdapter.Form.MUTABLE, new Object[] {read(in, nesting + 1)}, in));
      case LAMBDA -> name(readLambda(readClass(in), in, nesting));
      default -> settled(super.read(encoding, in, nesting));
    };
  }

  private static <T> T present(@Nullable T value) {
    if (value == null) {
      throw new Misfit("a reference is malformed");
    }
    return value;
  }

  private @Nullable Object settled(@Nullable Object value) {
    if (value instanceof Set || value instanceof Map) {
      Set<?> keys = value instanceof Map<?, ?> map ? map.keySet() : (Set<?>) value;
      rebuilds.add(
          () -> {
            if (!keys.containsAll(Arrays.asList(keys.toArray()))) {
              throw new Misfit("the keys of a set or map have no hash code until they are filled");
            }
          });
    }
    // Code that compares a literal with == works in an unbroken run, so it must in a resumed one.
    return value instanceof String text ? text.intern() : value;
  }

  private Object nameUnread(Object object) {
    unread.add(object);
    return name(object);
  }

  private Object allocate(Class<?> type) {
    requireOwn(type, canMake(ClassDescription.ofClass(type)));
    return objenesis.newInstance(type);
  }

  @Override
  protected Object readRecord(ClassDescription type, BinaryReader in, int nesting) {
    if (!type.type.isRecord()) {
      requireOwn(type.type, StoredClass.isModels(type.type));
    }
    return super.readRecord(type, in, nesting);
  }

  private Object readLambda(Class<?> host, BinaryReader in, int nesting) {
    requireOwn(host, StoredClass.isModels(host));
    List<String> names = Stream.generate(in::getText).limit(LambdaRecipe.NAMES).toList();
    return new LambdaRecipe(host, names, in.getInt(), Arrays.asList(readAll(in, nesting))).make();
  }

  /** Refuses a class that is unfit, or from another jar or folder than the model's classes. */
  private void requireOwn(Class<?> type, boolean isFit) {
    if (!isFit
        || (StoredClass.isModels(type)
            && !places.contains(type.getProtectionDomain().getCodeSource()))) {
      throw new Misfit(type.getTypeName() + " is none of the model's own classes");
    }
  }

  private Object readArray(Class<?> type, BinaryReader in) {
    if (!type.isArray()) {
      throw new Misfit(type.getTypeName() + " is no array");
    }
    return type.getComponentType().isPrimitive()
        ? name(ArrayCodec.read(type, in))
        : nameUnread(
            Array.newInstance(type.getComponentType(), in.getBytes(in.getCount()).remaining()));
  }

  @Override
  protected Misfit refusal(Class<?> type) {
    return new Misfit("the constructor of " + type.getName() + " refuses or changes its values");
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
