package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Immutables;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.io.ValueWriter;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.JdkState;
import dev.simkit.kernels.internal.state.PrimitiveBits;
import dev.simkit.kernels.internal.state.StateRules;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one process's LPs and events. An object is named where it is first referred to, and its
 * contents follow later, so cycles and long chains need no deep stack. Immutable values are written
 * as a federation's payloads are.
 */
final class SectionWriter extends ValueWriter {
  static final int DEEPEST = MAX_NESTING;
  private static final int BLOCK_BYTES = 1 << 20;

  /** What comes next in a section. The order is part of the format. */
  enum Item {
    LP,
    EVENT,
    END
  }

  /** How a reference is stored. The order is part of the format. */
  enum Reference {
    VALUE,
    /** An object of the initial state, or one that has been named. */
    NUMBERED,
    LP,
    /** The random stream of the LP that is being written. */
    STREAM,
    OBJECT,
    ARRAY,
    JDK_OBJECT,
    LAMBDA
  }

  private final Run run;
  private final InitialState initial;
  private final Consumer<BinaryWriter> blocks;
  private final BinaryWriter block = new BinaryWriter();
  private final IdentityHashMap<Object, Integer> named = new IdentityHashMap<>();
  private final Set<Class<?>> described = new HashSet<>();
  private final ArrayDeque<Object> unwritten = new ArrayDeque<>();
  private final long[] builtIn = new long[Lps.SAVED_WORDS];
  private @Nullable LpCore current;

  SectionWriter(Run run, InitialState initial, Consumer<BinaryWriter> blocks) {
    this.run = run;
    this.initial = initial;
    this.blocks = blocks;
  }

  /** Writes the section. Where some state cannot be stored, it says so in its place. */
  Optional<String> writeSection() {
    try {
      if (initial.refusal().isPresent()) {
        throw new Misfit(initial.refusal().get());
      }
      Arrays.stream(run.ownLps()).forEach(this::writeLp);
      current = null;
      run.pending.forEach(this::writeEvent);
      run.pastEnd.forEach(this::writeEvent);
      blocks.accept(block.putChoice(Item.END));
      return Optional.empty();
    } catch (Misfit e) {
      // An empty block marks the place, wherever in an item that is.
      blocks.accept(block.clear());
      blocks.accept(block.putText(e.reason()));
      return Optional.of(e.reason());
    }
  }

  private void writeLp(LpCore lp) {
    current = lp;
    Lps.save(lp, builtIn, 0);
    block.putChoice(Item.LP).putInt(Lps.id(lp)).putFlag(Lps.hasReadEndTime(lp));
    for (long word : builtIn) {
      block.putLong(word);
    }
    writeContents(lp, false);
    initial.partsOf(Lps.id(lp)).forEach(part -> writeContents(part, false));
    writeNewObjects();
  }

  private void writeEvent(EventBlock events, int index) {
    EventCopy event = events.copy(index);
    block
        .putChoice(Item.EVENT)
        .putLong(event.time())
        .putLong(event.rank())
        .putLong(event.serial())
        .putInt(event.target());
    block.putLong(event.a()).putLong(event.b()).putLong(event.c()).putInt(event.payloadHash());
    if (event.payloadHash() != 0) {
      write(event.payload(), block);
    }
    endBlockIfFull();
    writeNewObjects();
  }

  private void writeNewObjects() {
    for (Object object; (object = unwritten.poll()) != null; ) {
      writeContents(object, true);
    }
  }

  private void writeContents(Object object, boolean isNew) {
    if (object instanceof Object[] array) {
      for (Object item : array) {
        write(item, block);
      }
    } else if (object.getClass().isArray()) {
      ArrayCodec.write(object, block);
    } else if (JdkState.isSupported(object.getClass())) {
      writeJdkContents(object);
    } else {
      StoredClass stored = StoredClass.of(object.getClass());
      for (Field field : isNew ? stored.all() : stored.nonFinal()) {
        Object value = Introspection.read(field, object);
        if (value != null && field.getType().isPrimitive()) {
          block.putLong(PrimitiveBits.ofBoxed(value));
        } else {
          write(value, block);
        }
      }
      if (object instanceof Container container) {
        ArrayCodec.write(Containers.exportTransient(container), block);
      }
    }
    endBlockIfFull();
  }

  private void writeJdkContents(Object object) {
    Object contents = JdkState.contents(object);
    if (StateRules.lostOrder(run, object, "").isPresent()) {
      throw unstorable("a " + object.getClass().getSimpleName() + " whose order may matter");
    }
    if (JdkState.comparesItems(object)) {
      // Only now can the recipe still take the place of contents that will not go back in.
      try {
        JdkState.refill(List.of(new JdkState.Refill(JdkRecipe.of(object).make(), contents)));
      } catch (ModelException e) {
        throw unstorable(
            "a " + object.getClass().getSimpleName() + " whose items have changed their order");
      }
    }
    if (contents instanceof Object[] items) {
      block.putFlag(true).putInt(items.length);
      for (Object item : items) {
        write(item, block);
      }
    } else {
      ArrayCodec.write(contents, block.putFlag(false));
    }
  }

  private void writeLambda(LambdaRecipe recipe, BinaryWriter out, int nesting) {
    writeClass(recipe.host(), out.putChoice(Reference.LAMBDA));
    recipe.names().forEach(out::putText);
    out.putInt(recipe.kind()).putInt(recipe.captured().size());
    recipe.captured().forEach(value -> write(value, out, value, nesting + 1));
  }

  private void endBlockIfFull() {
    if (block.length() >= BLOCK_BYTES) {
      blocks.accept(block);
      block.clear();
    }
  }

  @Override
  protected void write(
      @Nullable Object value, BinaryWriter out, @Nullable Object whole, int nesting) {
    if (value == null || InitialState.isValue(value)) {
      super.write(value, out.putChoice(Reference.VALUE), whole, 0);
      return;
    }
    Integer number = initial.numberOf(value);
    number = number != null ? number : named.get(value);
    Class<?> type = value.getClass();
    if (number != null) {
      out.putChoice(Reference.NUMBERED).putInt(number);
    } else if (value instanceof LpCore lp && Lps.id(lp) >= 0) {
      out.putChoice(Reference.LP).putInt(Lps.id(lp));
    } else if (current != null && Lps.isStreamOf(current, value)) {
      out.putChoice(Reference.STREAM);
    } else if (type.isArray()) {
      writeArray(value, out);
    } else if (nesting >= MAX_NESTING) {
      throw unstorable("records or lambdas nested more than " + MAX_NESTING + " deep");
    } else if ((type.isRecord() && !Introspection.isClosed(type)) || isStorableCollection(value)) {
      super.write(value, out.putChoice(Reference.VALUE), whole, nesting);
      name(value);
    } else if (JdkState.isSupported(type)) {
      JdkRecipe recipe = JdkRecipe.of(value);
      write(
          recipe.parameter(),
          out.putChoice(Reference.JDK_OBJECT).putText(recipe.type()),
          whole,
          nesting + 1);
      name(value);
      unwritten.add(value);
    } else if (LambdaRecipe.exists(value)) {
      writeLambda(LambdaRecipe.of(value), out, nesting);
      name(value);
    } else if (SectionReader.canMake(type)) {
      writeClass(type, out.putChoice(Reference.OBJECT));
      name(value);
      unwritten.add(value);
    } else {
      throw unstorable(
          type.isHidden() ? "a lambda that an event has made" : "a " + type.getTypeName());
    }
  }

  private void writeArray(Object array, BinaryWriter out) {
    writeClass(array.getClass(), out.putChoice(Reference.ARRAY));
    name(array);
    if (array instanceof Object[] items) {
      // A byte for each item lets the reader trust the length.
      out.putInt(items.length).reserve(items.length).put(new byte[items.length]);
      unwritten.add(array);
    } else {
      ArrayCodec.write(array, out);
    }
  }

  /** A set or map is built before mutable objects are filled, so its keys must be values. */
  private static boolean isStorableCollection(Object value) {
    Collection<?> keys =
        value instanceof Map<?, ?> map
            ? map.keySet()
            : value instanceof Set<?> set ? set : List.of();
    return ClassMutability.isFixedCollection(value)
        && hasTypeFor(value)
        && keys.stream().allMatch(Immutables::isImmutable);
  }

  @Override
  protected List<Field> writeClass(Class<?> type, BinaryWriter out) {
    List<Field> fields = super.writeClass(type, out);
    if (described.add(type)) {
      out.putText(type.isEnum() ? "" : StoredClass.description(type));
    }
    return fields;
  }

  private void name(Object object) {
    named.put(object, initial.size() + named.size());
  }

  private Misfit unstorable(String what) {
    return new Misfit(
        (current == null ? "a payload" : run.plan().model().name(Lps.id(current)))
            + " holds "
            + what
            + ", which a checkpoint cannot store");
  }
}
