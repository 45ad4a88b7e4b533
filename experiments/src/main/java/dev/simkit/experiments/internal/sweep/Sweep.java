package dev.simkit.experiments.internal.sweep;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Release;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.ModelLoaderPool;
import dev.simkit.experiments.internal.workload.Provenance;
import dev.simkit.experiments.internal.workload.Variation;
import dev.simkit.experiments.internal.workload.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that decides a sweep's answers, as stored in {@code sweep.json}. Its runs are numbered from
 * 0, point by point, with the last key changing fastest.
 *
 * @param version SimKit's
 * @param inputs the SHA-256 of each file that it reads
 */
public record Sweep(
    String format,
    int formatVersion,
    String version,
    Workload workload,
    List<Variation> vary,
    int replications,
    Map<String, String> inputs) {
  static final String FORMAT = "simkit-sweep";
  static final int FORMAT_VERSION = 1;
  private static final int MAX_RUNS = 1_000_000;

  /** Refuses a grid that is empty or too large. */
  public Sweep {
    double runs =
        vary.stream()
            .mapToDouble(axis -> axis.values().size())
            .reduce(replications, (a, b) -> a * b);
    if (runs < 1 || runs > MAX_RUNS) {
      throw new InputException(
          Text.format(
              "a sweep has 1 to %,d runs, but its points times --replications are %,.0f",
              MAX_RUNS, runs));
    }
  }

  /** Builds the model at every point, so that a bad value is refused before any run. */
  public static Sweep of(
      Workload workload,
      List<Variation> vary,
      int replications,
      List<Path> classpath,
      Consumer<String> warn) {
    requireKeys(workload, vary);
    Sweep draft =
        new Sweep(
            FORMAT, FORMAT_VERSION, Release.version(), workload, vary, replications, Map.of());
    Set<Path> files = new LinkedHashSet<>(classpath);
    Set<String> warnings = new LinkedHashSet<>();
    ModelLoaderPool loaders = new ModelLoaderPool();
    for (int point = 0; point < draft.points(); point++) {
      Experiment experiment = loaders.run(draft.workloadOf(point * replications), built -> built);
      Provenance.filesOf(experiment).forEach(files::add);
      warnings.addAll(experiment.settings().warnings());
    }
    warnings.forEach(warn);
    return new Sweep(
        FORMAT,
        FORMAT_VERSION,
        draft.version,
        workload,
        vary,
        replications,
        Provenance.inputs(files.stream()));
  }

  private static void requireKeys(Workload workload, List<Variation> vary) {
    Set<String> taken = new HashSet<>(workload.settings().keySet());
    if (workload.end() != null) {
      taken.add("end");
    }
    for (Variation axis : vary) {
      if (axis.key().equals("seed")) {
        throw new InputException("--vary cannot take the seed; use --seed and --replications");
      }
      if (axis.key().startsWith(KernelChoice.PREFIX)) {
        throw new InputException(
            "a kernel's option changes no result; 'simkit compare --vary' measures its speed");
      }
      if (!taken.add(axis.key())) {
        throw new InputException("--vary: '" + axis.key() + "' is given twice");
      }
    }
  }

  public int size() {
    return points() * replications;
  }

  int points() {
    return vary.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
  }

  List<String> keys() {
    return vary.stream().map(Variation::key).toList();
  }

  List<String> valuesAt(int point) {
    List<String> values = new ArrayList<>();
    int step = points();
    for (Variation axis : vary) {
      step /= axis.values().size();
      values.add(axis.values().get(point / step % axis.values().size()));
    }
    return values;
  }

  /** Returns {@code key=value} for a point's keys from the one with this number. */
  List<String> settingsAt(int point, int firstKey) {
    List<String> values = valuesAt(point);
    return IntStream.range(firstKey, vary.size())
        .mapToObj(i -> vary.get(i).key() + "=" + values.get(i))
        .toList();
  }

  /** Every point has the same seeds, which makes the differences between points less noisy. */
  long seedOf(int run) {
    return workload.seed() + run % replications;
  }

  Workload workloadOf(int run) {
    Workload changed = workload.seeded(seedOf(run));
    List<String> values = valuesAt(run / replications);
    for (int i = 0; i < values.size(); i++) {
      changed = vary.get(i).apply(changed, values.get(i));
    }
    return changed;
  }

  String describe(int run) {
    return Stream.concat(
            settingsAt(run / replications, 0).stream(), Stream.of("seed " + seedOf(run)))
        .collect(Collectors.joining(", "));
  }

  /** Returns what another sweep differs in, if anything but SimKit's version. */
  Optional<String> difference(Sweep other) {
    Map<String, Boolean> same = new LinkedHashMap<>();

    same.put("another scenario", workload.scenario().equals(other.workload.scenario()));
    same.put("other settings, times or seed", workload.equals(other.workload));
    same.put("another --vary", vary.equals(other.vary));
    same.put("other --replications", replications == other.replications);
    Stream.concat(inputs.keySet().stream(), other.inputs.keySet().stream())
        .forEach(
            file ->
                same.put(
                    "other contents in " + file,
                    Objects.equals(inputs.get(file), other.inputs.get(file))));
    return same.entrySet().stream()
        .filter(entry -> !entry.getValue())
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
