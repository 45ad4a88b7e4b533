package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.Refill;
import dev.simkit.api.internal.object.Values;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.io.ValueWriter;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.PrimitiveBits;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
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

  private static final int BLOCK_BYTES = 1 << 20;

  /** What comes next in a section. The order is part of the format. */
  enum Item {
    LP,
    EVENT,
    END
  }

  private final Run run;
  private final InitialState initial;
  private final Consumer<BinaryWriter> blocks;
  private final BinaryWriter block = new BinaryWriter();
  private final Values values = new Values();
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
      write(event.payload(), block, 0);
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
    ClassDescription type = ClassDescription.of(object);
    if (object instanceof Object[] array) {
      for (Object item : array) {
        write(item, block, 0);
      }
    } else if (type.kind == ClassDescription.Kind.ARRAY) {
      ArrayCodec.write(object, block);
    } else if (type.adapter != null && type.canChange) {
      writeJdkContents(object, type.adapter);
    }
    for (Field field : isNew ? type.fields : type.nonFinal) {
      Object value = Introspection.read(field, object);
      if (value != null && field.getType().isPrimitive()) {
        block.putLong(PrimitiveBits.ofBoxed(value));
      } else {
        write(value, block, 0);
      }
    }
    if (object instanceof Container container) {
      ArrayCodec.write(Containers.exportTransient(container), block);
    }
    endBlockIfFull();
  }

  private void writeJdkContents(Object object, JdkAdapter adapter) {
    Object contents = adapter.list(object);
    // Only now can the recipe still take the place of contents that will not go back in.
    if (Refill.comparesItems(object) && Introspection.isJdk(object.getClass())) {
      try {
        Object empty = adapter.make(object.getClass().getName(), adapter.parameterOf(object));
        Refill.applyAll(List.of(new Refill(adapter, empty, contents)));
      } catch (ReflectiveOperationException | RuntimeException e) {
        throw unstorable(
            "a " + object.getClass().getSimpleName() + " whose items have changed their order");
      }
    }
    if (contents instanceof Object[] items) {
      writeAll(items, block.putFlag(true), 0);
    } else {
      ArrayCodec.write(contents, block.putFlag(false));
    }
  }

  private void endBlockIfFull() {
    if (block.length() >= BLOCK_BYTES) {
      blocks.accept(block);
      block.clear();
    }
  }

  @Override
  protected void write(@Nullable Object value, BinaryWriter out, int nesting) {
    if (value == null || initial.isPlainValue(value)) {
      writeValue(value, out);
      return;
    }
    ClassDescription type = ClassDescription.of(value);
    int number = numberOf(value);
    if (initial.numberOf(value) >= initial.size()) {
      out.putChoice(Encoding.STATIC).putInt(initial.numberOf(value));
    } else if (number >= 0) {
      out.putChoice(Encoding.NUMBERED).putInt(number);
    } else if (value instanceof LpCore lp && Lps.id(lp) >= 0) {
      out.putChoice(Encoding.LP).putInt(Lps.id(lp));
    } else if (current != null && Lps.isStreamOf(current, value)) {
      out.putChoice(Encoding.STREAM);
    } else if (mayBeJdksConstant(value, type)) {
      throw unstorable("a " + type.type.getName() + " that it may compare with ==");
    } else if (type.kind == ClassDescription.Kind.VALUE) {
      writeValue(value, out.putChoice(Encoding.DISTINCT));
      name(value);
    } else if (isMadeFromParts(value)) {
      super.write(value, out, nesting);
    } else {
      writeEmpty(value, type, out, nesting);
      name(value);
    }
  }

  /**
   * Returns whether it could be the likes of {@code BigDecimal.ZERO}, and the model could notice.
   */
  private boolean mayBeJdksConstant(Object value, ClassDescription type) {
    boolean isShared =
        type.kind == ClassDescription.Kind.VALUE
            ? !type.type.getPackageName().equals("java.lang")
            : type.hasForm(JdkAdapter.Form.FIXED)
                && Array.getLength(JdkAdapter.itemsOf(value)) == 0;
    return isShared && run.code().identityUse(type.type).isPresent();
  }

  /** Writes what it takes to make an object, whose contents follow later. */
  private void writeEmpty(Object value, ClassDescription type, BinaryWriter out, int nesting) {
    if (value instanceof Object[] items) {
      writeClass(type.type, out.putChoice(Encoding.ARRAY));
      // A byte for each item lets the reader trust the length.
      out.putInt(items.length).reserve(items.length).put(new byte[items.length]);
    } else if (type.kind == ClassDescription.Kind.ARRAY) {
      writeClass(type.type, out.putChoice(Encoding.ARRAY));
      ArrayCodec.write(value, out);
      return;
    } else if (type.adapter != null
        && type.hasForm(JdkAdapter.Form.MUTABLE)
        && Introspection.isJdk(type.type)) {
      write(
          type.adapter.parameterOf(value),
          out.putChoice(Encoding.JDK_OBJECT).putText(type.type.getName()),
          nesting + 1);
    } else if (SectionReader.canMake(type)) {
      writeClass(type.type, out.putChoice(Encoding.OBJECT));
    } else {
      throw refusal(value);
    }
    unwritten.add(value);
  }

  @Override
  protected int numberOf(Object object) {
    int named = super.numberOf(object);
    return named >= 0 ? initial.size() + named : initial.numberOf(object);
  }

  @Override
  protected boolean isMadeFromParts(Object object) {
    ClassDescription type = ClassDescription.of(object);
    if (LambdaRecipe.exists(object) || !type.isMadeFromParts()) {
      return LambdaRecipe.exists(object);
    }
    if (type.adapter != null) {
      // A set or map is made before mutable objects are filled, so its keys must be immutable.
      Collection<?> keys =
          object instanceof Map<?, ?> map
              ? map.keySet()
              : object instanceof Set<?> set ? set : List.of();
      return type.adapter == JdkAdapter.WRAPPER
          || keys.stream().allMatch(key -> key == null || values.isImmutable(key));
    }
    // A constructor spares the reader from writing final fields. Given values, it harms no state.
    return type.type.isRecord()
        || (StoredClass.isModels(type.type)
            && !type.isReadOnly
            && values.isImmutable(object)
            && type.make(type.partsOf(object)) != null);
  }

  @Override
  protected void writeParts(Object object, BinaryWriter out, int nesting) {
    if (LambdaRecipe.exists(object)) {
      LambdaRecipe recipe = LambdaRecipe.of(object);
      writeClass(recipe.host(), out.putChoice(Encoding.LAMBDA));
      recipe.names().forEach(out::putText);
      writeAll(recipe.captured().toArray(), out.putInt(recipe.kind()), nesting);
    } else {
      super.writeParts(object, out, nesting);
    }
  }

  @Override
  protected boolean writeClass(Class<?> type, BinaryWriter out) {
    boolean isNew = super.writeClass(type, out);
    if (isNew) {
      out.putText(type.isEnum() ? "" : StoredClass.description(type));
    }
    return isNew;
  }

  @Override
  protected Misfit refusal(Object object) {
    return unstorable(
        object.getClass().isHidden()
            ? "a lambda that an event has made"
            : "a " + object.getClass().getTypeName());
  }

  private Misfit unstorable(String what) {
    return new Misfit(
        (current == null ? "a payload" : run.plan().model().name(Lps.id(current)))
            + " holds "
            + what
            + ", which a checkpoint cannot store");
  }
}
