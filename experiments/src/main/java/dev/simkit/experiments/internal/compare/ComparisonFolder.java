package dev.simkit.experiments.internal.compare;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.StoredJson;
import dev.simkit.experiments.internal.plot.CurveStyles;
import dev.simkit.experiments.internal.plot.Figure;
import dev.simkit.experiments.internal.plot.Fonts;
import dev.simkit.experiments.internal.plot.Plot;
import dev.simkit.experiments.internal.plot.ThreadPlots;
import dev.simkit.experiments.internal.plot.TimeBars;
import dev.simkit.experiments.internal.plot.VariationPlots;
import dev.simkit.experiments.internal.timing.RunsCsv;
import dev.simkit.experiments.internal.timing.TimeProfile;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The folder that holds one comparison. It may replace an earlier one, but no other file. */
public record ComparisonFolder(OutputFolder folder) {
  private static final String DATA = "runs.json";
  private static final String CSV = "runs.csv";
  private static final String PAGE = "report.html";

  /** What is drawn from the data. */
  private static final String DRAWN =
      "report\\.html|scenario-\\d+-(speedup|relative-speedup|event-rate|safe-events|predicted-speedup|time)\\.(svg|png)";

  /** Makes a folder with a new name, such as {@code compare-3}, inside another. */
  public static Path fresh(Path parent) {
    try {
      Files.createDirectories(parent);
      for (int number = 1; ; number++) {
        try {
          return Files.createDirectory(parent.resolve("compare-" + number));
        } catch (FileAlreadyExistsException taken) {
          // An earlier comparison has it, or one that started at the same moment.
        }
      }
    } catch (IOException e) {
      throw new InputException(
          AtomicFile.cannotWrite(parent, e) + "; choose another with --out", e);
    }
  }

  /** Makes or reuses a folder, or throws an {@link InputException} if it cannot be written. */
  public static ComparisonFolder claim(Path path) {
    OutputFolder folder = new OutputFolder(path, "an earlier comparison");
    return new ComparisonFolder(
        folder.claim(DATA, "runs\\.(json|csv)|sweep\\.json|" + DRAWN, () -> holdsComparison(path)));
  }

  /**
   * Claims a locked folder for new measurements. No two comparisons measure the same times, so
   * unless told to, it replaces only one that the same command left unfinished.
   */
  public static ComparisonFolder begin(Path path, List<String> arguments, boolean overwrite) {
    ComparisonFolder claimed = claim(path);
    if (!overwrite && Files.exists(path.resolve(DATA)) && !read(path).isUnfinished(arguments)) {
      throw OutputFolder.holds(path, "another comparison");
    }
    return claimed;
  }

  /** Reads the comparison in a folder, or throws an {@link InputException}. */
  public static ComparisonData read(Path folder) {
    Path file = folder.resolve(DATA);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "there is no %s or suite.json in '%s': give a folder that 'simkit compare' or 'simkit suite' wrote"
              .formatted(DATA, folder));
    }
    return json().read(file, ComparisonData::addLaterKeys);
  }

  public static List<String> summary(ComparisonData data) {
    return data.workloads().stream()
        .flatMap(workload -> new ComparisonTables(data, workload).lines().stream())
        .toList();
  }

  /** Stores the measurements, and removes a page and plots that no longer show them. */
  public void store(ComparisonData data) {
    AtomicFile.write(folder.file(DATA), json().write(data));
    RunsCsv.write(folder.file(CSV), data.runs(), data.method().varied());
    folder.remove(DRAWN);
  }

  /** Writes the CSV file, the plots and the page, and returns the page. */
  public Path draw(ComparisonData data, Consumer<String> warnings) {
    RunsCsv.write(folder.file(CSV), data.runs(), data.method().varied());
    boolean canDraw = Fonts.available(warnings, ", then run 'simkit report' on the folder");
    ComparisonPage page = new ComparisonPage(data);
    CurveStyles styles = new CurveStyles();
    int number = 0;
    for (List<WorkloadResults> workloads :
        Groups.by(data.workloads(), workload -> workload.first().scenario())) {
      String prefix = "scenario-" + ++number + "-";
      page.add(workloads, canDraw ? saveFigures(data, workloads, styles, prefix) : List.of());
    }
    AtomicFile.write(folder.file(PAGE), page.html());
    return folder.file(PAGE);
  }

  private List<Map<String, Object>> saveFigures(
      ComparisonData data, List<WorkloadResults> workloads, CurveStyles styles, String prefix) {
    List<Map<String, Object>> saved = new ArrayList<>();
    for (Figure figure : Figure.all(plots(data, workloads, styles))) {
      saved.add(figure.picture().save(folder, prefix + figure.kind().fileName()));
    }
    List<TimeProfile> profiles = data.profilesOf(workloads.get(0).first().scenario());
    if (!profiles.isEmpty()) {
      saved.add(TimeBars.of(profiles, data.method().varied()).save(folder, prefix + "time"));
    }
    return saved;
  }

  private static List<Plot> plots(
      ComparisonData data, List<WorkloadResults> workloads, CurveStyles styles) {
    String varied = data.method().varied();
    return varied.isEmpty()
        ? new ThreadPlots(workloads.get(0), data.machine().cores(), styles).plots()
        : new VariationPlots(workloads, varied, styles).plots();
  }

  private static StoredJson<ComparisonData> json() {
    return new StoredJson<>(ComparisonData.class, "simkit-comparison", 1, "compare");
  }

  private static boolean holdsComparison(Path folder) {
    try {
      read(folder);
      return true;
    } catch (InputException notOurs) {
      return false;
    }
  }
}
