package dev.simkit.atm.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.networks.internal.file.ScenarioText;
import dev.simkit.text.internal.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The scenario files in the jar.
 *
 * <p>A user's file that extends a benchmark must keep its answer when the benchmark is corrected.
 * So every revision stays, under a name such as {@code wnet-2@1}, and is never edited.
 */
public final class BuiltInFiles {
  private static final List<String> BENCHMARKS =
      List.of("wnet-1", "wnet-2", "wnet-3", "ntn-0", "ntn-1", "ntn-2", "ntn-3");

  public static final List<String> SCENARIOS =
      Stream.concat(BENCHMARKS.stream(), Stream.of("atm-net")).toList();

  private static final List<String> ALL =
      Stream.concat(SCENARIOS.stream(), Stream.of("wnet-map", "ntn-map", "defaults")).toList();

  private static final String FIRST_REVISION = "@1";
  private static final String CURRENT_REVISION = "@2";

  private BuiltInFiles() {}

  /**
   * Returns one, or throws an {@link InputException} that lists them. A benchmark's name without a
   * revision means the current one.
   */
  public static TextFile read(String name) {
    if (ALL.contains(name)) {
      return load(name + ".yaml");
    }
    String benchmark = name.replaceFirst("@.*", "");
    if (!BENCHMARKS.contains(benchmark)) {
      throw InputException.unknown("built-in file", name, ALL);
    }
    return switch (name.substring(benchmark.length())) {
      case FIRST_REVISION -> load("revision-1/" + benchmark + ".yaml");
      case CURRENT_REVISION -> load(benchmark + ".yaml");
      default ->
          throw new InputException(
              "there is no revision '%s'; write '%s' or '%s'"
                  .formatted(name, benchmark + FIRST_REVISION, benchmark + CURRENT_REVISION));
    };
  }

  /**
   * Returns the file that {@code extends} names. There a benchmark's name without a revision means
   * the first, as it did before there were others.
   */
  static TextFile readExtended(String name) {
    return read(BENCHMARKS.contains(name) ? name + FIRST_REVISION : name);
  }

  /** Returns a warning if extending this name gives another network than running it does. */
  static Optional<String> revisionWarning(String name) {
    if (!BENCHMARKS.contains(name)) {
      return Optional.empty();
    }
    return Optional.of(
        "'extends: %s' means the first revision of %s; write '%s' to keep that, or '%s' for the current one"
            .formatted(name, name, name + FIRST_REVISION, name + CURRENT_REVISION));
  }

  private static TextFile load(String file) {
    return ScenarioText.builtIn(BuiltInFiles.class, "/dev/simkit/atm/", file);
  }
}
