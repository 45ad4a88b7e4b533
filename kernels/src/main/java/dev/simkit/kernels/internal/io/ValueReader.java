package dev.simkit.kernels.internal.io;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.ValueType;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what one {@link ValueWriter} wrote. The only code that a frame can make it run is the
 * static initialiser and the canonical constructor of an enum, a record or a class written like
 * one.
 */
public class ValueReader {
  /** As deep as any stored value goes. */
  private static final int MAX_NESTING = 256;

  private final ValueType[] types = ValueType.values();
  private final ValueWriter.Encoding[] encodings = ValueWriter.Encoding.values();
  private final List<Class<?>> classes = new ArrayList<>();
  private final ClassLoader loader;

  /** The objects that have been named, in order. */
  protected final List<Object> named = new ArrayList<>();

  public ValueReader(ClassLoader loader) {
    this.loader = loader;
  }

  /** Returns whether a copy made from an object's parts would be equal to it. */
  static boolean isValueClass(ClassDescription type) {
    return type.isMadeFromParts() && (type.adapter != null || type.hasEquals());
  }

  /** Reads a value that refers to no object read before. */
  public final @Nullable Object readAlone(BinaryReader in) {
    named.clear();
    return read(in, 0);
  }

  protected final @Nullable Object read(BinaryReader in, int nesting) {

    return read(encodingAt(nesting, in), in, nesting);
  }

  private ValueWriter.Encoding encodingAt(int nesting, BinaryReader in) {
    if (nesting > MAX_NESTING) {
      throw in.malformed("a value is nested too deep");
    }
    return in.getChoice(encodings);
  }

  /** Is called for each value within another too, so a subclass can add kinds of its own. */
  protected @Nullable Object read(ValueWriter.Encoding encoding, BinaryReader in, int nesting) {
    return switch (encoding) {
      case VALUE -> readValue(in.getChoice(types), in, nesting);
      case NUMBERED -> named.get(in.getIndex(named.size()));
      case JDK_PARTS -> {
        String name = in.getText();
        yield name(make(name, JdkAdapter.Form.FIXED, readAll(in, nesting), in));
      }
      case PARTS_FIRST -> {
        @Nullable Object[] parts = readAll(in, nesting);
        yield parts.length == 0 ? null : parts[parts.length - 1];
      }
      default -> throw in.malformed("a value is of no known kind");
    };
  }

  private @Nullable Object readValue(ValueType type, BinaryReader in, int nesting) {
    return switch (type) {
      case NULL -> null;
      case LONG -> in.getLong();
      case INT -> in.getInt();
      case DOUBLE -> Double.longBitsToDouble(in.getLong());
      case FLOAT -> Float.intBitsToFloat(in.getInt());
      case BOOLEAN -> in.getFlag();
      case CHAR -> (char) in.getInt();
      case ENUM -> constant(in);
      case RECORD -> name(readRecord(ClassDescription.ofClass(readClass(in)), in, nesting));
      case LIST, SET, MAP, OPTIONAL -> {
        JdkAdapter adapter = JdkAdapter.valueOf(type.name());
        @Nullable Object[] items = readAll(in, nesting);
        @Nullable Object[] parts = items.clone();
        if (type == ValueType.MAP) { // The keys, and then their values.
          Arrays.setAll(parts, i -> items[i / 2 + i % 2 * (items.length / 2)]);
        }
        yield name(fitting(() -> adapter.make("", parts), in));
      }
      default -> {
        String text = in.getText();
        yield fitting(() -> type.parse(text), in);
      }
    };
  }

  protected final Object name(Object object) {
    named.add(object);
    return object;
  }

  protected final @Nullable Object[] readAll(BinaryReader in, int nesting) {
    List<@Nullable Object> items = new ArrayList<>();
    for (int left = in.getCount(); left > 0; left--) {
      items.add(read(in, nesting + 1));
    }
    return items.toArray();
  }

  /** Makes a JDK object, if its class has an adapter of this form. */
  protected static Object make(
      String className, JdkAdapter.Form form, @Nullable Object[] parts, BinaryReader in) {
    JdkAdapter adapter = JdkAdapter.named(className);
    if (adapter == null || adapter.form != form || adapter == JdkAdapter.COMPARATOR) {
      throw in.malformed("a " + className + " cannot be made again");
    }
    return fitting(() -> adapter.make(className, parts), in);
  }

  private static Object fitting(Callable<Object> maker, BinaryReader in) {
    try {
      return maker.call();
    } catch (Exception e) {
      throw in.malformed("a value does not fit its type");
    }
  }

  private Object constant(BinaryReader in) {
    Class<?> type = readClass(in);
    String name = in.getText();
    return Optional.ofNullable(type.getEnumConstants()).stream()
        .flatMap(Arrays::stream)
        .filter(constant -> ((Enum<?>) constant).name().equals(name))
        .findFirst()
        .orElseThrow(() -> in.malformed(type.getTypeName() + " has no constant " + name));
  }

  protected Object readRecord(ClassDescription type, BinaryReader in, int nesting) {
    @Nullable Object[] parts = new Object[type.fields.size()];
    for (int i = 0; i < parts.length; i++) {
      ValueWriter.Encoding encoding = encodingAt(nesting + 1, in);
      // The box of a primitive is no object of the model's, so a subclass does not see it.
      boolean isBoxed =
          type.fields.get(i).getType().isPrimitive() && encoding == ValueWriter.Encoding.VALUE;
      parts[i] =
          isBoxed
              ? readValue(in.getChoice(types), in, nesting + 1)
              : read(encoding, in, nesting + 1);
    }
    Object made = type.adapter == null ? type.make(parts) : null;
    if (made == null) {
      boolean fit =
          IntStream.range(0, parts.length)
              .allMatch(i -> fits(parts[i], type.fields.get(i).getType()));
      throw fit ? refusal(type.type) : in.malformed("a value does not fit its type");
    }
    return made;
  }

  private static boolean fits(@Nullable Object part, Class<?> type) {
    return part == null
        ? !type.isPrimitive()
        : MethodType.methodType(type).wrap().returnType().isInstance(part);
  }

  /** Returns the exception for a class whose constructor refuses or changes its own values. */
  protected RuntimeException refusal(Class<?> type) {
    return new ModelException(
        "a %s cannot travel between processes: its constructor refuses or changes its own values"
            .formatted(type.getTypeName()));
  }

  protected final Class<?> readClass(BinaryReader in) {
    int number = in.getIndex(classes.size() + 1);
    if (number == classes.size()) {
      classes.add(load(in.getText(), in));
    }
    return classes.get(number);
  }

  /** Finds a class that is named for the first time, without initialising it. */
  protected Class<?> load(String name, BinaryReader in) {
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (!type.isEnum()
          && (Introspection.isClosed(type) || !isValueClass(ClassDescription.ofClass(type)))) {
        throw in.malformed(name + " is neither an enum nor a model's record");
      }
      return type;
    } catch (ClassNotFoundException | LinkageError e) {
      throw in.malformed("this process has no class " + name);
    }
  }
}
