package dev.simkit.kernels.internal.io;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.ObjectWalk;
import dev.simkit.api.internal.object.ValueType;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes values, and immutable objects that are made from them, for one {@link ValueReader}. That
 * must read all of them in order: a class or an object is named only the first time, and numbered
 * after that.
 */
public class ValueWriter {
  /** What lies deeper is written parts first, so that a chain of any length needs no deep stack. */
  private static final int DEEP = 32;

  /** How a reference is written. The order is part of the format of checkpoints. */
  public enum Encoding {
    /** As a {@link ValueType}. */
    VALUE,
    /** As the number of an object that has been named, or that a run starts with. */
    NUMBERED,
    // These six are only in checkpoints.
    LP,
    /** The random stream of the LP that is being written. */
    STREAM,
    OBJECT,
    ARRAY,
    JDK_OBJECT,
    LAMBDA,
    /** A fixed JDK object that has no value type, as its class and its parts. */
    JDK_PARTS,
    /** Several objects that may refer to those before them. The last is the one that is meant. */
    PARTS_FIRST,
    // And so are these two.
    /** A string or boxed number that the model could tell from an equal one. */
    DISTINCT,
    /** As the number of an object that only a static field leads to. */
    STATIC
  }

  private final Map<Class<?>, Integer> classes = new HashMap<>();
  private IdentityHashMap<Object, Integer> named = new IdentityHashMap<>(4);

  /**
   * Writes a value that refers to no object written before.
   *
   * @throws ModelException if it, or something in it, cannot be made again
   */
  public final void writeAlone(@Nullable Object value, BinaryWriter out) {
    if (!named.isEmpty()) {
      named = new IdentityHashMap<>(4);
    }
    write(value, out, 0);
  }

  /** Is called for each value within another too, so a subclass can add kinds of its own. */
  protected void write(@Nullable Object value, BinaryWriter out, int nesting) {
    if (value == null || ClassDescription.of(value).kind == ClassDescription.Kind.VALUE) {
      writeValue(value, out);
    } else if (numberOf(value) >= 0) {
      out.putChoice(Encoding.NUMBERED).putInt(numberOf(value));
    } else if (!isMadeFromParts(value)) {
      throw refusal(value);
    } else if (nesting == DEEP) {
      List<Object> parts =
          ObjectWalk.partsFirst(
              value,
              part -> ClassDescription.of(part).partsOf(part),
              part -> numberOf(part) < 0 && isMadeFromParts(part));
      writeAll(parts.toArray(), out.putChoice(Encoding.PARTS_FIRST), nesting);
    } else {
      writeParts(value, out, nesting);
      name(value);
    }
  }

  /** Returns the number of an object that has been named, or -1. */
  protected int numberOf(Object object) {
    return named.getOrDefault(object, -1);
  }

  protected final void name(Object object) {
    named.put(object, named.size());
  }

  /** Returns whether an object is written as its parts, for the reader to make an equal one. */
  protected boolean isMadeFromParts(Object object) {
    return ValueReader.isValueClass(ClassDescription.of(object));
  }

  protected void writeParts(Object object, BinaryWriter out, int nesting) {
    ClassDescription type = ClassDescription.of(object);
    @Nullable Object[] parts = type.partsOf(object);
    if (type.adapter == null) {
      writeClass(type.type, out.putChoice(Encoding.VALUE).putChoice(ValueType.RECORD));
      for (int i = 0; i < parts.length; i++) {
        if (type.fields.get(i).getType().isPrimitive()) {
          writeValue(parts[i], out);
        } else {
          write(parts[i], out, nesting + 1);
        }
      }
      return;
    }
    switch (type.adapter) {
      case LIST, SET, MAP, OPTIONAL ->
          out.putChoice(Encoding.VALUE).putChoice(ValueType.valueOf(type.adapter.name()));
      default -> out.putChoice(Encoding.JDK_PARTS).putText(type.type.getName());
    }
    @Nullable Object[] items = parts.clone();
    if (type.adapter == JdkAdapter.MAP) { // The keys, and then their values.
      Arrays.setAll(items, i -> parts[2 * i < parts.length ? 2 * i : 2 * i - parts.length + 1]);
    }
    writeAll(items, out, nesting);
  }

  protected final void writeAll(@Nullable Object[] items, BinaryWriter out, int nesting) {
    out.putInt(items.length);
    for (Object item : items) {
      write(item, out, nesting + 1);
    }
  }

  protected final void writeValue(@Nullable Object value, BinaryWriter out) {
    ValueType type =
        value == null
            ? ValueType.NULL
            : Objects.requireNonNull(ClassDescription.of(value).valueType);
    out.putChoice(Encoding.VALUE).putChoice(type);
    if (value == null) {
      return;
    }
    switch (type) {
      case LONG -> out.putLong((Long) value);
      case INT -> out.putInt((Integer) value);
      case DOUBLE -> out.putLong(Double.doubleToRawLongBits((Double) value));
      case FLOAT -> out.putInt(Float.floatToRawIntBits((Float) value));
      case BOOLEAN -> out.putFlag((Boolean) value);
      case CHAR -> out.putInt((Character) value);
      case ENUM -> {
        writeClass(((Enum<?>) value).getDeclaringClass(), out);
        out.putText(((Enum<?>) value).name());
      }
      default -> {
        // Not every locale has a tag, and not every path is of the default file system.
        if ((value instanceof Locale locale
                && !Locale.forLanguageTag(type.format(value)).equals(locale))
            || (value instanceof Path path && !Path.of(type.format(value)).equals(path))) {
          throw refusal(value);
        }
        out.putText(type.format(value));
      }
    }
  }

  /** Names a class, and returns whether that is for the first time. */
  protected boolean writeClass(Class<?> type, BinaryWriter out) {
    Integer number = classes.putIfAbsent(type, classes.size());
    out.putInt(number == null ? classes.size() - 1 : number);
    if (number == null) {
      out.putText(type.getName());
    }
    return number == null;
  }

  /** Returns the exception for an object that cannot be written. */
  protected RuntimeException refusal(Object object) {
    return new ModelException(
        "a payload's %s cannot travel between processes; use records, enums, strings, numbers, List.of, Set.of and Map.of"
            .formatted(Introspection.typeNameOf(object)));
  }
}
