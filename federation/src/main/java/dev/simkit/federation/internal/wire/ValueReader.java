package dev.simkit.federation.internal.wire;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Introspection;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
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
public final class ValueReader {
  private final ValueType[] types = ValueType.values();
  private final List<Class<?>> classes = new ArrayList<>();
  private final Map<Class<?>, RecordFactory> factories = new HashMap<>();
  private final ClassLoader loader;

  /** Fields travel in order of name; {@code positions} maps them to constructor parameters. */
  private record RecordFactory(Constructor<?> constructor, List<Integer> positions) {}

  public ValueReader(ClassLoader loader) {
    this.loader = loader;
  }

  public @Nullable Object read(FrameReader in) {
    try {
      return read(in, 0);
    } catch (IllegalArgumentException | NullPointerException | DateTimeException e) {
      throw in.malformed("a value does not fit its type");
    }
  }

  private @Nullable Object read(FrameReader in, int nesting) {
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

  private List<Object> items(FrameReader in, int nesting) {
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

  private Object constant(FrameReader in) {
    Class<?> type = type(in);
    String name = in.getText();
    return Optional.ofNullable(type.getEnumConstants()).stream()
        .flatMap(Arrays::stream)
        .filter(constant -> ((Enum<?>) constant).name().equals(name))
        .findFirst()
        .orElseThrow(() -> in.malformed(type.getTypeName() + " has no constant " + name));
  }

  private Object record(FrameReader in, int nesting) {
    Class<?> type = type(in);
    if (!type.isRecord()) {
      throw in.malformed(type.getTypeName() + " is not a record");
    }
    RecordFactory factory = factories.computeIfAbsent(type, ValueReader::factoryOf);
    @Nullable Object[] arguments = new Object[factory.positions.size()];
    for (int position : factory.positions) {
      arguments[position] = read(in, nesting + 1);
    }
    try {
      return factory.constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new ModelException(
          "a %s cannot travel between processes: its constructor refused its own values"
              .formatted(type.getTypeName()),
          e);
    }
  }

  private Class<?> type(FrameReader in) {
    int number = in.getIndex(classes.size() + 1);
    if (number == classes.size()) {
      String name = in.getText();
      try {
        Class<?> type = Class.forName(name, false, loader);
        if (!type.isEnum() && (!type.isRecord() || Introspection.isClosed(type))) {
          throw in.malformed(name + " is neither an enum nor a model's record");
        }
        classes.add(type);
      } catch (ClassNotFoundException | LinkageError e) {
        throw in.malformed("this process has no class " + name);
      }
    }
    return classes.get(number);
  }

  private static RecordFactory factoryOf(Class<?> type) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<String> names = components.stream().map(RecordComponent::getName).toList();
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new RecordFactory(
          constructor,
          Introspection.fieldsOf(type).stream().map(Field::getName).map(names::indexOf).toList());
    } catch (NoSuchMethodException e) {
      throw new LinkageError("a record has no canonical constructor", e);
    }
  }
}
