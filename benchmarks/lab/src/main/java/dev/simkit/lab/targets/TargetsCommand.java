package dev.simkit.lab.targets;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.compare.Machine;
import dev.simkit.benchmarks.internal.compare.Plan;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.cli.internal.Console;
import dev.simkit.cli.internal.JvmWarmUpOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simkit lab targets}. */
@Command(
    name = "targets",
    description = "Measure the speed targets, and print each ratio beside its target.",
    footerHeading = "%nExample:%n",
    footer = "  simkit lab targets 'ntn-[123]: warp' 'phold.*ssj' --repeats 1 --events 5000000")
public final class TargetsCommand implements Callable<Integer> {
  private static final long LEAST_EVENTS = 10_000;

  @Mixin private Console console = new Console();

  @Parameters(
      paramLabel = "ROWS",
      description = "Regular expressions: only rows whose names contain a match (default: all).")
  private List<String> filters = new ArrayList<>();

  @Option(names = "--list", description = "Only list the rows.")
  private boolean list;

  @Option(names = "--repeats", paramLabel = "N", description = "The rounds (default: 5).")
  private int repeats = 5;

  @Option(
      names = "--events",
      paramLabel = "N",
      description = "Shorten runs to about this many events; 0 for whole runs (default: 12000000).")
  private long events = 12_000_000;

  @Option(
      names = "--process-end",
      paramLabel = "T",
      description = "The simulated end time of the whole-process row (default: the scenario's).")
  private String processEnd = "";

  @Mixin private JvmWarmUpOption jvmWarmUp = new JvmWarmUpOption();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write targets.md and .json (default: results, if all rows are run).")
  private @Nullable Path out;

  /** Makes one for picocli to fill in. */
  public TargetsCommand() {}

  @Override
  public Integer call() {
    List<Target> targets = rows();
    if (list) {
      console.print(targets.stream().map(Target::name).toList());
      return ExitCode.OK;
    }
    Method method = method();
    Path checkout = Path.of(System.getProperty("simkit.home", "."));
    Optional<ResultFiles> files =
        Optional.ofNullable(out == null && filters.isEmpty() ? checkout.resolve("results") : out)
            .map(folder -> new ResultFiles(folder, checkout));

    ProcessStopwatch stopwatch = new ProcessStopwatch(method, checkout.resolve("simkit"));
    Tournament tournament = new Tournament(targets, stopwatch);
    try (stopwatch) {
      tournament.run(repeats, console.err()::println);
    }

    Scoreboard board = new Scoreboard(targets, tournament, stopwatch);
    console.print(board.timings().lines());
    console.out().println();
    console.print(board.ratios().lines());
    console.print(
        List.of("", method.describe(), Machine.current().describe(), "", board.summary()));
    if (files.isPresent()) {
      files.get().write(board, method, command(method));
      console.print(List.of("Written to " + files.get().page()));
    }
    tournament.problems().forEach(console::error);
    return tournament.problems().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private List<Target> rows() {
    List<Target> all = Targets.all();
    Set<Target> chosen = new HashSet<>();
    for (String filter : filters) {
      Predicate<String> matches = pattern(filter).asPredicate();
      List<Target> matching = all.stream().filter(row -> matches.test(row.name())).toList();
      if (matching.isEmpty()) {
        throw new InputException("no row matches '" + filter + "'; --list shows them all");
      }
      chosen.addAll(matching);
    }
    return filters.isEmpty() ? all : all.stream().filter(chosen::contains).toList();
  }

  private static Pattern pattern(String filter) {
    try {
      return Pattern.compile(filter);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "'" + filter + "' is not a regular expression: " + e.getDescription(), e);
    }
  }

  private Method method() {
    Plan.checkRepeats(repeats);
    if (events != 0 && events < LEAST_EVENTS) {
      throw new InputException(
          "--events must be 0 or at least " + LEAST_EVENTS + ", but got " + events);
    }
    if (!processEnd.isEmpty()) {
      Settings.of(Map.of()).duration("--process-end", processEnd);
    }
    return new Method(repeats, events, processEnd, jvmWarmUp.seconds());
  }

  private String command(Method method) {
    return Text.format(
        "./simkit lab targets%s --repeats %d --events %d --jvm-warm-up %s%s",
        filters.stream().map(filter -> " '" + filter + "'").collect(Collectors.joining()),
        repeats,
        events,
        Tick.PICOSECOND.format(Time.seconds(method.jvmWarmUpSeconds())),
        processEnd.isEmpty() ? "" : " --process-end " + processEnd);
  }
}
