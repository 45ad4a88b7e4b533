package dev.simkit.lab.targets;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.suite.Testbed;
import dev.simkit.cli.internal.Console;
import dev.simkit.cli.internal.TimingOptions;
import dev.simkit.experiments.internal.run.RunFolder;
import dev.simkit.experiments.internal.timing.Machine;
import dev.simkit.experiments.internal.timing.Shortening;
import dev.simkit.experiments.internal.timing.TimingMethod;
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
    footer = "  simkit lab targets 'ntn-[123]: warp' 'phold.*ssj' --repeats 1")
public final class TargetsCommand implements Callable<Integer> {

  @Mixin private Console console = new Console();

  @Parameters(
      paramLabel = "ROWS",
      description = "Regular expressions: only rows whose names contain a match (default: all).")
  private List<String> filters = new ArrayList<>();

  @Option(names = "--list", description = "Only list the rows.")
  private boolean list;

  @Option(
      names = "--events",
      paramLabel = "N",
      description = "Shorten runs to about this many events; 0 for whole runs (default: 5000000).")
  private long events = 5_000_000;

  @Option(
      names = "--process-end",
      paramLabel = "T",
      description = "The simulated end time of the whole-process rows (default: the scenario's).")
  private String processEnd = "";

  @Option(
      names = "--netlist",
      paramLabel = "FILE",
      description = "Also run the circuit rows on this .bench file, such as b18_opt of ITC'99.")
  private @Nullable Path netlist;

  @Mixin private TimingOptions timing = new TimingOptions();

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
    Shortening.check(events);
    if (!processEnd.isEmpty()) {
      Settings.of(Map.of()).duration("--process-end", processEnd);
    }
    TargetRuns runs =
        new TargetRuns(timing.method(TimingMethod.USUAL), timing.forkLimit(), events, processEnd);
    Path checkout = Path.of(System.getProperty("simkit.home", "."));
    Optional<TargetFiles> files =
        Optional.ofNullable(out == null && filters.isEmpty() ? checkout.resolve("results") : out)
            .map(folder -> new TargetFiles(folder, checkout));

    TargetResults results = runs.run(targets, new Testbed(), console.err()::println);
    console.print(results.timings().lines());
    console.out().println();
    console.print(results.ratios().lines());
    console.print(
        List.of("", runs.describe(), Machine.current().describe(), "", results.summary()));
    String command = "./simkit lab " + RunFolder.commandLine(console.arguments());
    files.ifPresent(
        folder -> console.print(List.of("Written to " + folder.write(results, runs, command))));
    return console.exitCode(results.problems());
  }

  private List<Target> rows() {
    List<Target> all = Targets.all(Optional.ofNullable(netlist));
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
}
