package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.Lp;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** How a checkpoint knows a class again. */
final class StoredClass {
  private StoredClass() {}

  /** Returns whether a class is the model's own, and not the JDK's or part of SimKit's API. */
  static boolean isModels(Class<?> type) {
    return !type.isArray()
        && !type.isPrimitive()
        && !Introspection.isClosed(type)
        && !type.getName().startsWith(Lp.class.getPackageName() + ".");
  }

  /**
   * Returns a checksum of the model's code in a class, and then each field as {@code name:type}.
   */
  static String description(Class<?> type) {
    CRC32 code = new CRC32();
    for (Class<?> c = type; c != null && isModels(c); c = c.getSuperclass()) {
      try (InputStream file =
          c.getResourceAsStream("/" + c.getName().replace('.', '/') + ".class")) {
        code.update(file == null ? new byte[0] : file.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the class " + c.getName(), e);
      }
    }
    return Stream.concat(
            Stream.of(Long.toHexString(code.getValue())),
            ClassDescription.ofClass(type).fields.stream()
                .map(field -> field.getName() + ":" + field.getType().getTypeName()))
        .collect(Collectors.joining(" "));
  }

  /** Says how two descriptions of a class differ. */
  static String describeChange(String name, String stored, String present) {
    List<String> before = Stream.of(stored.split(" ")).skip(1).toList();
    List<String> after = Stream.of(present.split(" ")).skip(1).toList();
    return "the class "
        + name
        + firstMissing(after, before)
            .map(field -> " has gained the field " + field)
            .or(() -> firstMissing(before, after).map(field -> " has lost the field " + field))
            .orElse(" has changed");
  }

  private static Optional<String> firstMissing(List<String> fields, List<String> others) {
    return fields.stream()
        .filter(field -> !others.contains(field))
        .findFirst()
        .map(field -> field.replaceFirst(":(.*)", " ($1)"));
  }
}
