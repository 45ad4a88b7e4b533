package dev.simkit.benchmarks.internal.suite;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.run.Text;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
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
    List<Profile> profiles,
    Map<Part, List<Run>> runs) {

  /** Returns a study that starts now. */
  public static SuiteData begin(Origin origin) {
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    return new SuiteData(now, origin, false, List.of(), List.of(), Map.of());
  }

  /** Returns the runs of one part. */
  public List<Run> runsOf(Part part) {
    return runs.getOrDefault(part, List.of());
  }

  /** Returns one part as a comparison. */
  public Study study(Part part) {
    Effort effort = origin.effort();
    Study.Method method =
        new Study.Method(
            part.rounds(effort), effort.jvmWarmUpSeconds(), part.varied(), Map.of(), "");
    return new Study(started, complete, origin.machine(), method, List.of(), runsOf(part));
  }

  /** Returns the same with only some of its runs. */
  public SuiteData only(Predicate<Run> wanted) {
    Map<Part, List<Run>> kept = new EnumMap<>(Part.class);
    runs.forEach((part, all) -> kept.put(part, all.stream().filter(wanted).toList()));
    return new SuiteData(started, origin, complete, failures, profiles, kept);
  }

  /** Returns the runs of all parts, by workload. */
  public List<Heat> heats() {
    return Stream.of(Part.values()).flatMap(part -> study(part).heats().stream()).toList();
  }

  /** Returns the number of timed runs. */
  public int size() {
    return runs.values().stream().mapToInt(List::size).sum();
  }

  /** Returns a line for each thing that went wrong. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    if (!complete) {
      problems.add(
          "INCOMPLETE: the suite was stopped after "
              + Text.count(size(), "run")
              + "; the same command continues it");
    }
    failures.forEach(failure -> problems.add("FAILED: " + failure));
    heats().stream()
        .filter(heat -> !heat.agrees())
        .forEach(heat -> problems.add("DIFFERENT ANSWERS: kernels disagreed on " + heat.title()));
    return problems;
  }
}
