package dev.simkit.experiments.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.Release;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.internal.view.NetworkScenario;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.output.Csv;
import dev.simkit.experiments.internal.output.Json;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.Templates;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Provenance;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder that {@code run --out} writes. It may replace the same run, but no other file. */
public final class RunFolder {
  private static final String FORMAT = "simkit-run";
  private static final String DATA = "run.json";
  private static final String REPORT =
      "(results|links|delays|queues)\\.csv|report\\.html|"
          + StatisticsReport.FILES
          + "|"
          + ActivityReport.FILES;
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  private final OutputFolder folder;
  private final Experiment experiment;
  private final List<String> arguments;
  private final Map<String, String> inputs;
  private final boolean resumed;
  private JsonNode earlier = MissingNode.getInstance();
  private final TraceStatistics samples;
  private final ModelDefinition model;
  private final @Nullable Function<Report, NetworkView> viewer;

  /**
   * Claims a locked folder before the run, or throws an {@link InputException}.
   *
   * @param arguments the command, as it was given
   * @param resumed whether the run goes on from a checkpoint. A network's own tables and maps are
   *     then left out, as they need its whole trace.
   */
  public RunFolder(
      Path folder,
      Experiment experiment,
      List<String> arguments,
      List<Path> classpath,
      boolean resumed,
      boolean overwrite) {
    this.folder =
        new OutputFolder(folder, "this command")
            .claim(DATA, "(run|sweep)\\.json|" + REPORT, FORMAT);
    this.experiment = experiment;
    this.arguments = arguments;
    this.resumed = resumed;
    inputs = Provenance.inputs(Stream.concat(classpath.stream(), Provenance.filesOf(experiment)));
    RunPlan plan = RunPlan.of(experiment.simulation());
    model = plan.model();
    samples = new TraceStatistics(plan.endTime(), plan.warmUpTime());
    viewer =
        !resumed && experiment.scenario() instanceof NetworkScenario network
            ? network.viewer(Settings.of(experiment.workload().settings()))
            : null;
    if (!overwrite && Files.exists(this.folder.file(DATA))) {
      requireSameRun(folder);
    }
  }

  /** A run that was paused or interrupted may go on to another end. */
  private void requireSameRun(Path path) {
    JsonMapper json = new JsonMapper();
    try {
      earlier = json.readTree(folder.file(DATA).toFile());
    } catch (IOException e) {
      throw OutputFolder.holds(path, "results that cannot be read");
    }
    Map<String, @Nullable Object> subject = RunJson.subject(experiment);
    if (!earlier.path("complete").asBoolean()) {
      subject.remove("end");
    }
    Set<String> digests = new HashSet<>();
    earlier.path("inputs").forEach(digest -> digests.add(digest.asText()));
    JsonNode wanted = json.valueToTree(subject);
    // A scenario may have gained settings since; the fingerprint shows whether their defaults
    // matter.
    wanted
        .path("settings")
        .properties()
        .removeIf(
            setting ->
                !earlier.path("settings").has(setting.getKey())
                    && !experiment.workload().settings().containsKey(setting.getKey()));
    if (!digests.equals(Set.copyOf(inputs.values()))
        || !subject.keySet().stream()
            .allMatch(key -> isSame(wanted.path(key), earlier.path(key)))) {
      throw OutputFolder.holds(path, "the results of another run");
    }
  }

  /** A number that has been read has the smallest type that fits it. */
  private static boolean isSame(JsonNode one, JsonNode other) {
    return one.isNumber() ? one.asText().equals(other.asText()) : one.equals(other);
  }

  /** Returns whether the folder has more of this run than a report would give it. */
  private boolean holdsMoreThan(Report report) {
    if (!earlier.path("complete").asBoolean()) {
      return !report.isFinished()
          && report.tick().parse(earlier.path("time").asText("0")) > report.time();
    }
    if (report.isFinished() && !earlier.path("fingerprint").asText().equals(report.fingerprint())) {
      throw OutputFolder.holds(folder.file(DATA), "another answer than this run's");
    }
    return resumed || !report.isFinished();
  }

  /** Returns what needs the run's trace, if anything does. */
  public Optional<Consumer<TraceLine>> traceReader() {
    return viewer == null ? Optional.empty() : Optional.of(samples);
  }

  /** Writes the files, unless they hold more of the run already, and returns the page. */
  public Path write(KernelChoice kernel, Report report, ActivityLog log, Consumer<String> warn) {
    Path page = folder.file("report.html");
    if (holdsMoreThan(report) && Files.exists(page)) {
      warn.accept("the results in '%s' stay, as this run adds nothing".formatted(folder.file("")));
      return page;
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("format", FORMAT);
    fields.put("version", Release.version());
    fields.put("arguments", arguments);
    fields.put("inputs", inputs);
    fields.putAll(RunJson.fields(experiment, kernel, report));
    StringWriter json = new StringWriter();
    Json.print(fields, new PrintWriter(json));
    AtomicFile.write(folder.file(DATA), json.toString());
    folder.remove(REPORT);
    Csv.write(
        folder.file("results.csv"),
        List.of("lp", "metric", "value"),
        Stream.concat(
            rows("", report.totals()),
            report.results().entrySet().stream().flatMap(lp -> rows(lp.getKey(), lp.getValue()))));
    Optional<NetworkReport> network =
        Optional.ofNullable(viewer)
            .map(view -> new NetworkReport(view.apply(report), samples, report));
    network.ifPresent(part -> part.writeTables(folder));
    AtomicFile.write(
        page,
        Templates.fill(
            "run",
            Map.of(
                "title",
                experiment.scenario().name(),
                "description",
                experiment.scenario().description(),
                "version",
                Release.version(),
                "problems",
                Stream.concat(experiment.settings().warnings().stream(), report.warnings().stream())
                    .toList(),
                "summary",
                RunSummary.lines(experiment, report),
                "network",
                network.map(part -> part.page(warn)).stream().toList(),
                "statistics",
                new StatisticsReport(report, folder).write(warn),
                "activity",
                new ActivityReport(log, model).write(folder, report.tick(), warn),
                "command",
                "simkit " + commandLine(arguments))));
    return page;
  }

  private static Stream<List<Object>> rows(String lp, Map<String, ? extends Number> figures) {
    return figures.entrySet().stream()
        .map(figure -> List.<Object>of(lp, figure.getKey(), figure.getValue()));
  }

  public static String commandLine(List<String> words) {
    return words.stream().map(RunFolder::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
