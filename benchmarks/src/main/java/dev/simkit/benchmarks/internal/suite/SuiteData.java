package dev.simkit.benchmarks.internal.suite;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Everything that the suite has measured, and how. A report needs nothing else.
 *
 * @param started the time in UTC
 * @param complete whether every run has been tried
 * @param failures a line for each configuration that failed
 */
public record SuiteData(
    String started,
    Origin origin,
    boolean complete,
    List<String> failures,
    List<ScenarioProfile> profiles,
    Map<SuitePart, List<TimedRun>> runs) {

  public static SuiteData begin(Origin origin) {

    return new SuiteData(Text.now(), origin, false, List.of(), List.of(), Map.of());
  }

  public List<TimedRun> runsOf(SuitePart part) {
    return runs.getOrDefault(part, List.of());
  }

  public List<WorkloadResults> workloads(SuitePart part) {
    return WorkloadResults.of(runsOf(part), part.varied());
  }

  /**
   * Adds the keys that earlier releases did not write. The first kept each JVM for all its rounds.
   */
  public static void addLaterKeys(ObjectNode root) {
    TimedRun.addLaterKeys(root);
    if (root.at("/origin/effort") instanceof ObjectNode options && !options.has("targets")) {
      options.put("targets", false);
    }
    if (root.at("/origin/effort") instanceof ObjectNode options && !options.has("forks")) {
      options.put("forks", 1).put("jvmWarmUpUntilQuiet", false);
      root.findParents("wallSeconds").forEach(run -> ((ObjectNode) run).put("fork", 1));
    }
  }

  public SuiteData only(Predicate<TimedRun> wanted) {
    Map<SuitePart, List<TimedRun>> kept = new EnumMap<>(SuitePart.class);
    runs.forEach((part, all) -> kept.put(part, all.stream().filter(wanted).toList()));
    return new SuiteData(started, origin, complete, failures, profiles, kept);
  }

  public List<WorkloadResults> workloads() {
    return Stream.of(SuitePart.values()).flatMap(part -> workloads(part).stream()).toList();
  }

  public int size() {
    return runs.values().stream().mapToInt(List::size).sum();
  }

  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    if (!complete) {
      problems.add(
          "INCOMPLETE: the suite was stopped after "
              + Text.count(size(), "run")
              + "; the same command continues it");
    }
    failures.forEach(failure -> problems.add("FAILED: " + failure));
    workloads().stream()
        .filter(workload -> !workload.agrees())
        .forEach(
            workload ->
                problems.add("DIFFERENT ANSWERS: kernels disagreed on " + workload.title()));
    return problems;
  }
}
