package dev.simkit.experiments.internal.compare;

import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.Activity;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.Interval;
import dev.simkit.experiments.internal.timing.SpeedTable;
import dev.simkit.experiments.internal.timing.TimeProfile;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One workload's tables and verdicts, in the words that both the terminal and the page use. */
record ComparisonTables(ComparisonData data, WorkloadResults workload) {
  private static final String NONE = "-";

  /** A median run shorter than this is mostly the starting and stopping of threads. */
  private static final double LEAST_SECONDS = 0.05;

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("", workload.title() + ": " + length(), ""));
    lines.addAll(speeds().lines());
    // The counts of a parallel kernel are of interest when it ran with options.
    for (List<ConfigurationResults> kernel : byKernel()) {
      Table statistics = statisticsOf(kernel);
      if (hasFigures(statistics)
          && kernel.stream()
              .map(ConfigurationResults::first)
              .anyMatch(run -> run.parallel() && !run.options().isEmpty())) {
        lines.add("");
        lines.addAll(statistics.lines());
      }
    }
    timeShares()
        .ifPresent(
            table -> {
              lines.add("");
              lines.addAll(table.lines());
            });
    lines.addAll(List.of("", verdict()));
    lines.addAll(notes());
    return lines;
  }

  String length() {
    TimedRun run = workload.first();
    return Text.format(
        "%s%s%s%s, seed %d",
        Text.count(run.committedEvents(), "event"),
        run.end().isEmpty() ? "" : " in " + run.end() + " of simulated time",
        data.wholeRunsOf(workload)
            .map(whole -> " (shortened from " + whole.first().end() + ")")
            .orElse(""),
        run.from().isEmpty() ? "" : ", timed from " + run.from(),
        run.seed());
  }

  Table speeds() {
    List<SpeedTable.Column> more = new ArrayList<>(List.of(SpeedTable.relativeSpeedup()));
    more.add(
        new SpeedTable.Column(
            "Set-up",
            (any, result) -> Text.format("%.2f s", result.range(TimedRun::setupSeconds).median())));
    data.wholeRunsOf(workload)
        .ifPresent(
            whole ->
                more.add(
                    new SpeedTable.Column(
                        "Whole run",
                        (any, result) ->
                            sameIn(whole, result)
                                .map(run -> Text.format("%.2f s", run.first().wallSeconds()))
                                .orElse(NONE))));
    if (!agrees()) {
      more.add(
          new SpeedTable.Column(
              "Fingerprints",
              (any, result) ->
                  Stream.concat(
                          Stream.of(result),
                          data
                              .wholeRunsOf(workload)
                              .flatMap(whole -> sameIn(whole, result))
                              .stream())
                      .flatMap(each -> each.fingerprints().stream())
                      .collect(Collectors.joining(" "))));
    }
    return SpeedTable.of(List.of(workload), more.toArray(SpeedTable.Column[]::new));
  }

  /** Returns where the time went, if that was sampled. */
  Optional<Table> timeShares() {
    List<List<String>> rows = new ArrayList<>();
    for (TimeProfile profile : data.profilesOf(workload.first().scenario())) {
      if (profile.value().equals(workload.first().value())) {
        Stream<String> shares =
            Stream.of(Activity.values())
                .map(each -> Text.format("%.0f%%", 100 * profile.share(each)));
        rows.add(
            Stream.concat(Stream.of(profile.label(), "" + profile.threads()), shares).toList());
      }
    }
    List<String> headings =
        Stream.concat(
                Stream.of("Where the time went", "Threads"),
                Stream.of(Activity.values()).map(Activity::title))
            .toList();
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(headings, 1, rows));
  }

  /** Returns a table for each kernel, with the medians of its own statistics. */
  List<Table> statistics() {
    return byKernel().stream()
        .map(ComparisonTables::statisticsOf)
        .filter(ComparisonTables::hasFigures)
        .toList();
  }

  boolean agrees() {
    return workload.agrees()
        && data.wholeRunsOf(workload).map(WorkloadResults::agrees).orElse(true);
  }

  String verdict() {
    return data.wholeRunsOf(workload)
        .map(whole -> verdict(whole, "whole runs") + " " + verdict(workload, "shortened runs"))
        .orElseGet(() -> verdict(workload, "runs"));
  }

  private static String verdict(WorkloadResults results, String what) {
    List<String> fingerprints = results.fingerprints();
    if (!results.agrees()) {
      return "DIFFERENT ANSWERS: the " + what + " gave " + fingerprints.size() + " fingerprints.";
    }
    long runs =
        results.results().stream()
            .flatMap(result -> result.repeats().stream())
            .filter(run -> !run.fingerprint().isEmpty())
            .count();
    return runs < 2
        ? "There are too few "
            + what
            + " to compare answers"
            + fingerprints.stream()
                .map(only -> "; one gave fingerprint " + only)
                .collect(Collectors.joining())
            + "."
        : "Same answer: all "
            + runs
            + " "
            + what
            + " gave fingerprint "
            + fingerprints.get(0)
            + ".";
  }

  List<String> notes() {
    Set<String> notes = new LinkedHashSet<>();
    workload
        .fastestOnOneThread()
        .ifPresent(
            fastest -> notes.add("The fastest of these on one thread is " + fastest.label() + "."));
    workload.results().forEach(result -> variantNote(result).ifPresent(notes::add));
    if (workload.results().stream().anyMatch(result -> result.repeats().size() > 1)) {
      notes.add(
          "A speedup is the median of paired ratios, with its 95% confidence interval in brackets.");
    }
    if (data.wholeRunsOf(workload).isPresent()) {
      notes.add(
          "\"Whole run\" is one run at full length in a JVM that is not warmed up; --events 0 times warm ones.");
    }
    for (ConfigurationResults result : workload.results()) {
      if (result.first().oversubscribed()) {
        notes.add(
            "* Oversubscribed: more threads than "
                + Text.count(data.machine().cores(), "core")
                + ".");
      }
      if (result.first().timedEvents() == 0 && result.first().committedEvents() > 0) {
        notes.add(
            result.label()
                + " had no event to time, as its pilot ran them all; set kernel.pilot=0.");
      }
      if (result.fingerprints().isEmpty()) {
        notes.add(result.label() + " draws its own random numbers, so it has no fingerprint.");
      }
      if (result.range(TimedRun::wallSeconds).median() < LEAST_SECONDS) {
        notes.add(
            "Some runs took under "
                + LEAST_SECONDS
                + " s, too little to time well: try a later --end.");
      }
    }
    return List.copyOf(notes);
  }

  /** Compares a second copy with the first, and a parallel kernel's variant with its first one. */
  private Optional<String> variantNote(ConfigurationResults result) {
    TimedRun run = result.first();
    return workload
        .result(run.choice(), run.threads())
        .filter(first -> !first.equals(result))
        .or(
            () ->
                workload.results().stream()
                    .filter(
                        other ->
                            run.parallel()
                                && other.first().kernel().equals(run.kernel())
                                && other.first().threads() == run.threads())
                    .findFirst()
                    .filter(first -> !first.equals(result)))
        .map(
            first ->
                Text.format(
                    "%s vs %s, on %s: %s.",
                    result.label(),
                    first.label(),
                    run.describeThreads(),
                    SpeedTable.cell(result.speedupOver(first))));
  }

  private List<List<ConfigurationResults>> byKernel() {
    return Groups.by(workload.results(), result -> result.first().kernel());
  }

  private static Optional<ConfigurationResults> sameIn(
      WorkloadResults other, ConfigurationResults result) {
    return other.results().stream()
        .filter(
            each -> each.label().equals(result.label()) && each.threads().equals(result.threads()))
        .findFirst();
  }

  private static boolean hasFigures(Table statistics) {
    return statistics.headings().size() > 2;
  }

  private static Table statisticsOf(List<ConfigurationResults> results) {
    Set<String> names = new LinkedHashSet<>();
    results.forEach(result -> names.addAll(result.first().kernelStats().keySet()));
    List<List<String>> rows = new ArrayList<>();
    for (ConfigurationResults result : results) {
      List<String> row = new ArrayList<>(List.of(result.label(), result.threads()));
      for (String name : names) {
        Object text = result.first().kernelStats().getOrDefault(name, NONE);
        row.add(Text.figure(result.statistic(name).<Object>map(Interval::median).orElse(text)));
      }
      rows.add(row);
    }
    return new Table(
        Stream.concat(Stream.of("Kernel", "Threads"), names.stream()).toList(), 1, rows);
  }
}
