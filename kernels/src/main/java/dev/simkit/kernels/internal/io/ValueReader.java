package dev.simkit.kernels.internal.io;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Introspection;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads what one {@link ValueWriter} wrote. The only code that a frame can make it run is the
 * static initialiser of a record or enum, and the canonical constructor of a record.
 */
public class ValueReader {
  private final ValueType[] types = ValueType.values();
  private final List<Class<?>> classes = new ArrayList<>();
  private final Map<Class<?>, RecordFactory> factories = new HashMap<>();
  private final ClassLoader loader;

  public ValueReader(ClassLoader loader) {
    this.loader = loader;
  }

  public final @Nullable Object read(BinaryReader in) {
    try {
      return read(in, 0);
    } catch (IllegalArgumentException | NullPointerException | DateTimeException e) {
      throw in.malformed("a value does not fit its type");
    }
  }

  /** Is called for each value within another too, so a subclass can add kinds of its own. */
  protected @Nullable Object read(BinaryReader in, int nesting) {
    if (nesting > ValueWriter.MAX_NESTING) {
      throw in.malformed("a value is nested too deep");
    }
    ValueType type = in.getChoice(types);
    return switch (type) {
      case NULL -> null;
      case LONG -> in.getLong();
      case INT -> in.getInt();
      case DOUBLE -> Double.longBitsToDouble(in.getLong());
      case FLOAT -> Float.intBitsToFloat(in.getInt());
      case BOOLEAN -> in.getFlag();
      case CHAR -> (char) in.getInt();
      case ENUM -> constant(in);
      case RECORD -> record(in, nesting);
      case LIST -> items(in, nesting).stream().toList();
      case SET -> Set.copyOf(items(in, nesting));
      case MAP -> map(items(in, nesting));
      case OPTIONAL -> items(in, nesting).stream().findFirst();
      default -> type.parse(in.getText());
    };
  }

  private List<Object> items(BinaryReader in, int nesting) {
    List<Object> items = new ArrayList<>();
    for (int left = in.getCount(); left > 0; left--) {
      items.add(read(in, nesting + 1));
    }
    return items;
  }

  private static Map<Object, Object> map(List<Object> keysThenValues) {
    Map<Object, Object> map = new HashMap<>();
    int size = keysThenValues.size() / 2;
    for (int i = 0; i < size; i++) {
      map.put(keysThenValues.get(i), keysThenValues.get(size + i));
    }
    return Map.copyOf(map);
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

  private Object record(BinaryReader in, int nesting) {
    Class<?> type = readClass(in);
    if (!type.isRecord() || Introspection.isClosed(type)) {
      throw in.malformed(type.getTypeName() + " is not a record");
    }
    RecordFactory factory = factories.computeIfAbsent(type, RecordFactory::of);
    @Nullable Object[] arguments = new Object[factory.positions().size()];
    for (int position : factory.positions()) {
      arguments[position] = read(in, nesting + 1);
    }
    try {
      return checked(factory.constructor().newInstance(arguments), arguments, factory.positions());
    } catch (ReflectiveOperationException e) {
      throw new ModelException(
          "a %s cannot travel between processes: its constructor refused its own values"
              .formatted(type.getTypeName()),
          e);
    }
  }

  /** Sees each record that has been made, with its arguments and the position of each field's. */
  protected Object checked(Object record, @Nullable Object[] arguments, List<Integer> positions) {
    return record;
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
      if (!type.isEnum() && (!type.isRecord() || Introspection.isClosed(type))) {
        throw in.malformed(name + " is neither an enum nor a model's record");
      }
      return type;
    } catch (ClassNotFoundException | LinkageError e) {
      throw in.malformed("this process has no class " + name);
    }
  }
}
