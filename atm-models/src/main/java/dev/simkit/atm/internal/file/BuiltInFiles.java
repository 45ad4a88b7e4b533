package dev.simkit.atm.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The scenario files in the jar. */
public final class BuiltInFiles {
  public static final List<String> SCENARIOS =
      List.of("wnet-1", "wnet-2", "wnet-3", "ntn-0", "ntn-1", "ntn-2", "ntn-3", "atm-net");

  private static final List<String> ALL =
      Stream.concat(SCENARIOS.stream(), Stream.of("wnet-map", "ntn-map", "defaults")).toList();

  private BuiltInFiles() {}

  /** Returns one, or throws an {@link InputException} that lists them. */
  public static TextFile read(String name) {
    if (!ALL.contains(name)) {
      throw InputException.unknown("built-in file", name, ALL);
    }
    String file = name + ".yaml";
    try (InputStream in = BuiltInFiles.class.getResourceAsStream("/dev/simkit/atm/" + file)) {
      return TextFile.decode(file, Objects.requireNonNull(in, file).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
