package dev.simkit.kernels.internal.io;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Introspection;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes payloads and figures for one {@link ValueReader}, which must read all of them in order: a
 * class is named only the first time, and numbered after that.
 */
public class ValueWriter {
  /** As deep as a payload may be, and a little more. */
  protected static final int MAX_NESTING = 256;

  private record KnownClass(int number, List<Field> fields) {}

  private final Map<Class<?>, KnownClass> classes = new HashMap<>();

  /**
   * Writes a value.
   *
   * @throws ModelException if it, or something in it, is of a type that cannot travel
   */
  public final void write(@Nullable Object value, BinaryWriter out) {
    write(value, out, value, 0);
  }

  /** Is called for each value within another too, so a subclass can add kinds of its own. */
  protected void write(
      @Nullable Object value, BinaryWriter out, @Nullable Object whole, int nesting) {
    ValueType type = ValueType.of(value);
    if (type == null || nesting > MAX_NESTING) {
      throw unsupported(Objects.requireNonNull(whole), value);
    }
    out.putChoice(type);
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
      case RECORD -> {
        for (Field field : writeClass(value.getClass(), out)) {
          write(Introspection.read(field, value), out, whole, nesting + 1);
        }
      }
      case LIST, SET, MAP, OPTIONAL -> {
        Collection<?> items = Introspection.items(value); // of a map: the keys, then their values
        out.putInt(items.size());
        items.forEach(item -> write(item, out, whole, nesting + 1));
      }
      default -> out.putText(value.toString());
    }
  }

  /** Returns whether a value's own class can be written, whatever the value holds. */
  public static boolean hasTypeFor(Object value) {
    return ValueType.of(value) != null;
  }

  /** Names a class, and returns its fields if it is a record. */
  protected List<Field> writeClass(Class<?> type, BinaryWriter out) {
    KnownClass known = classes.get(type);
    out.putInt(known == null ? classes.size() : known.number);
    if (known == null) {
      if (type.isRecord() && Introspection.isClosed(type)) {
        throw new ModelException(
            "a "
                + type.getTypeName()
                + " cannot travel between processes: "
                + Introspection.adviceToOpen(type).orElse("it is the JDK's"));
      }
      known =
          new KnownClass(
              classes.size(), type.isRecord() ? Introspection.fieldsOf(type) : List.of());
      classes.put(type, known);
      out.putText(type.getName());
    }
    return known.fields;
  }

  private static ModelException unsupported(Object whole, @Nullable Object part) {
    String holding = part == null || part == whole ? "" : " holds a " + typeOf(part) + ", which";
    return new ModelException(
        "a payload of type %s%s cannot travel between processes; use records, enums, strings, numbers, List.of, Set.of and Map.of"
            .formatted(typeOf(whole), holding));
  }

  private static String typeOf(Object value) {
    return value.getClass().getTypeName();
  }
}
