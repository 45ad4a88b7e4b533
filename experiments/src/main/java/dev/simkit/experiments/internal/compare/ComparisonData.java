package dev.simkit.experiments.internal.compare;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.JvmWarmUp;
import dev.simkit.experiments.internal.timing.Machine;
import dev.simkit.experiments.internal.timing.TimeProfile;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Everything that a comparison measured, and how.
 *
 * @param arguments the command, as it was given
 * @param started the time in UTC
 * @param complete false if the comparison was cut short
 * @param failures a line for each configuration that failed
 * @param inputWarnings what the scenarios had to say about their input
 * @param wholeRuns where the timed runs were shortened, one run of each configuration at full
 *     length
 * @param profiles where the time of each configuration went
 */
public record ComparisonData(
    List<String> arguments,
    String started,
    boolean complete,
    Machine machine,
    Method method,
    List<String> failures,
    List<String> inputWarnings,
    List<TimedRun> runs,
    List<TimedRun> wholeRuns,
    List<TimeProfile> profiles) {
  /**
   * How the runs were made.
   *
   * @param varied the key of the varied parameter, or empty
   * @param settings the scenario settings that were given
   * @param warmUp the simulated warm-up period that was given, or empty
   */
  public record Method(
      int repeats,
      int forks,
      double jvmWarmUpSeconds,
      boolean jvmWarmUpUntilQuiet,
      String varied,
      Map<String, String> settings,
      String warmUp) {
    /** Throws an {@link InputException} for a count that is out of range. */
    public Method {
      forks = new TimingMethod(repeats, forks, JvmWarmUp.NONE).forks();
    }

    TimingMethod timing() {
      return new TimingMethod(repeats, forks, new JvmWarmUp(jvmWarmUpSeconds, jvmWarmUpUntilQuiet));
    }
  }

  /**
   * Adds the keys that earlier releases did not write. The first gave each run a JVM of its own.
   */
  static void addLaterKeys(ObjectNode root) {
    TimedRun.addLaterKeys(root);
    root.putIfAbsent("arguments", root.arrayNode());
    root.putIfAbsent("profiles", root.arrayNode());
    root.putIfAbsent("inputWarnings", root.arrayNode());
    if (root.get("method") instanceof ObjectNode method && !method.has("forks")) {
      method.put("jvmWarmUpUntilQuiet", false).set("forks", method.get("repeats"));
      root.findParents("wallSeconds")
          .forEach(run -> ((ObjectNode) run).set("fork", run.get("repeat")));
      root.putArray("wholeRuns");
    }
  }

  boolean isUnfinished(List<String> command) {
    return !complete && arguments.equals(command);
  }

  /** Returns the timed runs by workload, or the whole runs if none was timed. */
  public List<WorkloadResults> workloads() {
    return WorkloadResults.of(runs.isEmpty() ? wholeRuns : runs, method.varied());
  }

  List<TimeProfile> profilesOf(String scenario) {
    return profiles.stream().filter(profile -> profile.scenario().equals(scenario)).toList();
  }

  /** Returns the whole runs of a workload whose timed runs were shortened. */
  Optional<WorkloadResults> wholeRunsOf(WorkloadResults timed) {
    return WorkloadResults.of(wholeRuns, method.varied()).stream()
        .filter(whole -> whole.title().equals(timed.title()) && !runs.isEmpty())
        .findFirst();
  }

  /** Returns each warning once, after the scenarios and kernels that gave it unless all did. */
  public List<String> warnings() {
    List<TimedRun> all = Stream.concat(wholeRuns.stream(), runs.stream()).toList();
    Map<String, List<TimedRun>> givers = new LinkedHashMap<>();
    for (TimedRun run : all) {
      run.warnings()
          .forEach(text -> givers.computeIfAbsent(text, none -> new ArrayList<>()).add(run));
    }
    List<String> warnings = new ArrayList<>(inputWarnings);
    givers.forEach(
        (text, some) ->
            warnings.add(
                prefix(some, all, workload -> Stream.of(workload.title()))
                    + prefix(
                        some,
                        all,
                        workload -> workload.results().stream().map(ConfigurationResults::label))
                    + text));
    return warnings;
  }

  private String prefix(
      List<TimedRun> some, List<TimedRun> all, Function<WorkloadResults, Stream<String>> namesOf) {
    Function<List<TimedRun>, List<String>> names =
        made ->
            WorkloadResults.of(made, method.varied()).stream().flatMap(namesOf).distinct().toList();
    List<String> own = names.apply(some);
    return own.containsAll(names.apply(all)) ? "" : String.join("; ", own) + ": ";
  }

  /** Returns a line for each thing that went wrong: none if all runs were made, and agreed. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    if (!complete) {
      problems.add(
          "INCOMPLETE: the comparison was stopped after "
              + Text.count((long) runs.size() + wholeRuns.size(), "run"));
    }
    failures.forEach(failure -> problems.add("FAILED: " + failure));
    Stream.of(runs, wholeRuns)
        .flatMap(some -> WorkloadResults.of(some, method.varied()).stream())
        .filter(workload -> !workload.agrees())
        .map(workload -> "kernels disagreed on " + workload.title())
        .distinct()
        .forEach(problems::add);
    return problems;
  }
}
