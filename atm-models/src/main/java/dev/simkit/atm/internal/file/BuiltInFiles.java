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
 * <p>A user's file that extends a revision of a benchmark must keep its answer when the benchmark
 * is corrected. So every revision stays, under a name such as {@code wnet-2@1}, and its network
 * never changes.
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

  /** Returns the file that {@code extends} names in a file of this version. */
  static TextFile readExtended(String name, int version) {
    return read(meansFirstRevision(name, version) ? name + FIRST_REVISION : name);
  }

  /** Returns a warning if extending this name gives another network than running it does. */
  static Optional<String> revisionWarning(String name, int version) {
    if (!meansFirstRevision(name, version)) {
      return Optional.empty();
    }
    return Optional.of(
        "in version 1, 'extends: %s' means the first revision of %s; write '%s' to keep that, or 'version: 2' for the current one"
            .formatted(name, name, name + FIRST_REVISION));
  }

  /** Version 1 dates from before the benchmarks had revisions. */
  private static boolean meansFirstRevision(String name, int version) {
    return version == 1 && BENCHMARKS.contains(name);
  }

  private static TextFile load(String file) {
    return ScenarioText.builtIn(BuiltInFiles.class, "/dev/simkit/atm/", file);
  }
}
