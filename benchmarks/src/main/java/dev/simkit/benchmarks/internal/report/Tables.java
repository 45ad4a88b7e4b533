package dev.simkit.benchmarks.internal.report;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Machine;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Spread;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.plot.Scale;
import dev.simkit.benchmarks.internal.run.Table;
import dev.simkit.benchmarks.internal.run.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A study's tables and verdicts, in the words that both the terminal and the page use. */
public final class Tables {
  private static final String NONE = "-";

  private Tables() {}

  /** Returns a line on what was run. */
  public static String workload(Heat heat) {
    Run run = heat.first();
    return Text.format(
        "%s%s, seed %d",
        Text.count(run.committedEvents(), "event"),
        run.end().isEmpty() ? "" : " in " + run.end() + " of simulated time",
        run.seed());
  }

  /** Returns each configuration's speed. */
  public static Table speeds(Heat heat) {
    Scale scale = Scale.of(heat.results());
    List<String> headings =
        List.of(
            "Kernel",
            "Threads",
            scale.symbol() + "events/s",
            "Range",
            "vs CelKit",
            "vs 1 thread",
            "Set-up",
            "Fingerprint");
    return new Table(
        headings, 1, heat.results().stream().map(result -> speed(heat, result, scale)).toList());
  }

  /** Returns a table for each kernel, with the medians of its own statistics. */
  public static List<Table> statistics(List<Result> results) {
    return Study.group(results, result -> result.first().kernel()).stream()
        .map(Tables::statisticsOfOne)
        .filter(table -> table.headings().size() > 2)
        .toList();
  }

  /** Returns whether the answers agree, as a sentence. */
  public static String verdict(Heat heat) {
    List<String> fingerprints = heat.fingerprints();
    if (!heat.agrees()) {
      return "DIFFERENT ANSWERS: the runs gave " + fingerprints.size() + " fingerprints.";
    }
    long runs =
        heat.results().stream()
            .flatMap(result -> result.repeats().stream())
            .filter(run -> !run.fingerprint().isEmpty())
            .count();
    return runs < 2
        ? "There are too few runs to compare answers."
        : "Same answer: all " + runs + " runs gave fingerprint " + fingerprints.get(0) + ".";
  }

  /** Returns what a reader of the table must also know. */
  public static List<String> notes(Heat heat, Machine machine) {
    Set<String> notes = new LinkedHashSet<>();
    for (Result result : heat.results()) {
      if (result.first().oversubscribed()) {
        notes.add(
            "* Oversubscribed: more threads than " + Text.count(machine.cores(), "core") + ".");
      }
      if (result.fingerprints().isEmpty()) {
        notes.add(result.label() + " draws its own random numbers, so it has no fingerprint.");
      }
      if (result.spread(Run::wallSeconds).median() < 0.1) {
        notes.add("Some runs took under 0.1 s, too little to time well: try a later --end.");
      }
      result.first().warnings().forEach(warning -> notes.add(result.label() + ": " + warning));
    }
    return List.copyOf(notes);
  }

  /** Returns what went wrong with the comparison as a whole. */
  public static List<String> problems(Study study) {
    List<String> problems = new ArrayList<>();
    if (!study.complete()) {
      problems.add(
          "INCOMPLETE: the comparison was stopped after " + Text.count(study.runs().size(), "run"));
    }
    study.failures().forEach(failure -> problems.add("FAILED: " + failure));
    for (Heat heat : study.heats()) {
      if (!heat.agrees()) {
        problems.add("kernels disagreed on " + heat.title());
      }
    }
    return problems;
  }

  private static List<String> speed(Heat heat, Result result, Scale scale) {
    Spread rate = result.rate().dividedBy(scale.factor());
    return List.of(
        result.label(),
        threads(result),
        Text.format("%.2f", rate.median()),
        result.repeats().size() < 2
            ? NONE
            : Text.format("%.2f-%.2f", rate.least(), rate.greatest()),
        ratio(heat.speedup(result)),
        ratio(heat.relativeSpeedup(result)),
        Text.format("%.2f s", result.spread(Run::setupSeconds).median()),
        result.fingerprints().isEmpty() ? NONE : String.join(" ", result.fingerprints()));
  }

  private static Table statisticsOfOne(List<Result> results) {
    Set<String> names = new LinkedHashSet<>();
    results.forEach(result -> names.addAll(result.first().kernelStats().keySet()));
    List<List<String>> rows = new ArrayList<>();
    for (Result result : results) {
      List<String> row = new ArrayList<>(List.of(result.label(), threads(result)));
      for (String name : names) {
        Object text = result.first().kernelStats().getOrDefault(name, NONE);
        row.add(Text.figure(result.statistic(name).<Object>map(Spread::median).orElse(text)));
      }
      rows.add(row);
    }
    return new Table(
        Stream.concat(Stream.of("Kernel", "Threads"), names.stream()).toList(), 1, rows);
  }

  /** Returns a result's threads, with a star if they outnumbered the cores. */
  public static String threads(Result result) {
    return result.first().threads() + (result.first().oversubscribed() ? "*" : "");
  }

  private static String ratio(Optional<Spread> ratio) {
    return ratio.map(spread -> Text.format("%.2fx", spread.median())).orElse(NONE);
  }
}
