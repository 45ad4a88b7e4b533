package dev.simkit.cli.internal.page;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.Release;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.internal.view.NetworkScenario;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.run.Experiment;
import dev.simkit.benchmarks.internal.run.WholeFile;
import dev.simkit.cli.internal.output.Csv;
import dev.simkit.cli.internal.output.Folder;
import dev.simkit.cli.internal.output.Html;
import dev.simkit.cli.internal.output.Provenance;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder that {@code run --out} writes. It may replace an earlier run, but no other file. */
public final class RunFolder {
  private static final String FORMAT = "simkit-run";
  private static final String DATA = "run.json";
  private static final Pattern REPORT =
      Pattern.compile("(results|links|delays|queues)\\.csv|report\\.html");
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  private final Path folder;
  private final Experiment experiment;
  private final List<String> arguments;
  private final Map<String, String> inputs;
  private final Samples samples;
  private final @Nullable Function<Report, NetworkView> viewer;

  /**
   * Claims a folder before the run, or throws an {@link InputException}.
   *
   * @param arguments the command, as it was given
   */
  public RunFolder(
      Path folder, Experiment experiment, List<String> arguments, List<Path> classpath) {
    Folder.claim(
        folder, DATA, FORMAT, Pattern.compile(Pattern.quote(DATA) + "|" + REPORT.pattern()));
    this.folder = folder;
    this.experiment = experiment;
    this.arguments = arguments;
    inputs = Provenance.inputs(Stream.concat(classpath.stream(), Provenance.filesOf(experiment)));
    RunPlan plan = RunPlan.of(experiment.simulation());
    samples = new Samples(plan.endTime(), plan.warmUpTime());
    viewer =
        experiment.scenario() instanceof NetworkScenario network
            ? network.viewer(Settings.of(experiment.workload().settings()))
            : null;
  }

  /** Returns what needs the run's trace, if anything does. */
  public Optional<Consumer<TraceLine>> traceReader() {
    return viewer == null ? Optional.empty() : Optional.of(samples);
  }

  /** Returns the fields that {@code run.json} has before those of the report. */
  public Map<String, Object> provenance() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", FORMAT);
    fields.put("version", Release.version());
    fields.put("arguments", arguments);
    fields.put("inputs", inputs);
    return fields;
  }

  /** Writes the files, and returns the page. */
  public Path write(Report report, String json, List<String> summary, Consumer<String> warn) {
    WholeFile.write(folder.resolve(DATA), json);
    Folder.remove(folder, REPORT);
    Csv.write(
        folder.resolve("results.csv"),
        List.of("lp", "metric", "value"),
        Stream.concat(
            rows("", report.totals()),
            report.results().entrySet().stream().flatMap(lp -> rows(lp.getKey(), lp.getValue()))));
    Optional<NetworkPart> network =
        Optional.ofNullable(viewer)
            .map(view -> new NetworkPart(view.apply(report), samples, report));
    network.ifPresent(part -> part.writeTables(folder));
    Path page = folder.resolve("report.html");
    WholeFile.write(
        page,
        Html.page(
            "run",
            Map.of(
                "name", experiment.scenario().name(),
                "description", experiment.scenario().description(),
                "version", Release.version(),
                "problems",
                    Stream.concat(
                            experiment.settings().warnings().stream(), report.warnings().stream())
                        .toList(),
                "summary", summary,
                "network", network.map(part -> part.page(warn)).stream().toList(),
                "command",
                    "simkit "
                        + arguments.stream()
                            .map(RunFolder::quoted)
                            .collect(Collectors.joining(" ")))));
    return page;
  }

  private static Stream<List<Object>> rows(String lp, Map<String, ? extends Number> figures) {
    return figures.entrySet().stream()
        .map(figure -> List.<Object>of(lp, figure.getKey(), figure.getValue()));
  }

  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
