package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Spread;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.run.Table;
import dev.simkit.benchmarks.internal.run.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables with a row for each kernel and thread count, and a column for each workload. */
final class Grid {
  private static final String NONE = "-";

  private Grid() {}

  /** Returns the medians and ranges of a figure. A row with no figure at all is left out. */
  static Table of(List<Heat> heats, BiFunction<Heat, Result, Optional<Spread>> figure) {
    return of(heats, figure, Grid::withRange);
  }

  /** Returns the medians alone, for a table that would otherwise be too wide. */
  static Table medians(List<Heat> heats, BiFunction<Heat, Result, Optional<Spread>> figure) {
    return of(heats, figure, spread -> Text.threeDigits(spread.median()));
  }

  /** Returns millions of events a second. */
  static Optional<Spread> millions(Heat heat, Result result) {
    return Optional.of(result.rate().dividedBy(1e6));
  }

  /** Returns words such as "2.50 (2.41-2.77)". */
  static String withRange(Spread spread) {
    String median = Text.threeDigits(spread.median());
    return spread.least() == spread.greatest()
        ? median
        : median
            + " ("
            + Text.threeDigits(spread.least())
            + "-"
            + Text.threeDigits(spread.greatest())
            + ")";
  }

  /** Returns a sentence on how long the workloads ran. */
  static String lengths(List<Heat> heats) {
    return heats.stream()
        .map(heat -> heat.first().end() + " for " + heat.title().replaceFirst(".*, ", ""))
        .collect(Collectors.joining(", ", "The simulated time is ", "."));
  }

  private static Table of(
      List<Heat> heats,
      BiFunction<Heat, Result, Optional<Spread>> figure,
      Function<Spread, String> words) {
    List<Result> all = heats.stream().flatMap(heat -> heat.results().stream()).toList();
    List<List<String>> rows = new ArrayList<>();
    for (List<Result> same : Study.group(all, Names::of)) {
      Run run = same.get(0).first();
      List<String> cells =
          heats.stream()
              .map(
                  heat ->
                      heat.result(run.choice(), run.threads()).flatMap(r -> figure.apply(heat, r)))
              .map(spread -> spread.map(words).orElse(NONE))
              .toList();
      if (!cells.stream().allMatch(NONE::equals)) {
        rows.add(Stream.concat(Names.of(same.get(0)).stream(), cells.stream()).toList());
      }
    }
    return new Table(
        Stream.concat(Stream.of("Kernel", "Threads"), heats.stream().map(Grid::heading)).toList(),
        1,
        rows);
  }

  private static String heading(Heat heat) {
    return heat.first().value().isEmpty() ? heat.first().scenario() : heat.first().value();
  }
}
