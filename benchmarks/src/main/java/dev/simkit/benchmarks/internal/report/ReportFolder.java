package dev.simkit.benchmarks.internal.report;

import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.plot.Charts;
import dev.simkit.benchmarks.internal.plot.Drawing;
import dev.simkit.benchmarks.internal.plot.Looks;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.plot.ThreadPlots;
import dev.simkit.benchmarks.internal.plot.VariationPlots;
import dev.simkit.benchmarks.internal.run.StoredJson;
import dev.simkit.benchmarks.internal.run.WholeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder that holds one comparison. It is ours to rewrite only if it has our {@code runs.json},
 * or none of the names that we write; files with other names are never touched.
 */
public final class ReportFolder {
  private static final String DATA = "runs.json";
  private static final String CSV = "runs.csv";
  private static final String PAGE = "report.html";
  private static final Pattern PLOT =
      Pattern.compile(
          Stream.of(Plot.Kind.values())
              .map(Plot.Kind::fileName)
              .collect(Collectors.joining("|", "scenario-\\d+-(", ")\\.(svg|png)")));

  private final Path folder;

  private ReportFolder(Path folder) {
    this.folder = folder;
  }

  /** Makes a folder with a new name, such as {@code compare-3}, inside another. */
  public static ReportFolder fresh(Path parent) {
    try {
      Files.createDirectories(parent);
      for (int number = 1; ; number++) {
        try {
          return claim(Files.createDirectory(parent.resolve("compare-" + number)));
        } catch (FileAlreadyExistsException taken) {
          // An earlier comparison has it, or one that started at the same moment.
        }
      }
    } catch (IOException e) {
      throw new InputException(WholeFile.cannotWrite(parent, e) + "; choose another with --out", e);
    }
  }

  /** Makes or reuses a folder, or throws an {@link InputException} if it cannot be written. */
  public static ReportFolder claim(Path folder) {
    ReportFolder claimed = new ReportFolder(folder);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      List<Path> inTheWay =
          claimed.files(name -> List.of(DATA, CSV, PAGE).contains(name) || isPlot(name));
      if (!inTheWay.isEmpty() && !claimed.holdsStudy()) {
        throw new InputException(
            "'%s' is not from an earlier comparison, and would be overwritten; choose another folder"
                .formatted(inTheWay.get(0)));
      }
      new WholeFile(folder.resolve(DATA)).close();
      return claimed;
    } catch (IOException e) {
      throw new InputException(WholeFile.cannotWrite(folder, e), e);
    }
  }

  /** Reads the study in a folder, or throws an {@link InputException}. */
  public static Study read(Path folder) {
    Path file = folder.resolve(DATA);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "there is no %s or suite.json in '%s': give a folder that 'simkit compare' or 'simkit suite' wrote"
              .formatted(DATA, folder));
    }
    return json().read(file);
  }

  /** Returns where the page goes. */
  public Path page() {
    return folder.resolve(PAGE);
  }

  /** Stores the measurements, and removes a page and plots that no longer show them. */
  public void store(Study study) {
    WholeFile.write(folder.resolve(DATA), json().write(study));
    WholeFile.write(folder.resolve(CSV), StudyCsv.write(study));
    try {
      for (Path stale : files(name -> name.equals(PAGE) || isPlot(name))) {
        Files.delete(stale);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(WholeFile.cannotWrite(folder, e), e);
    }
  }

  /** Writes the CSV file, the plots and the page. */
  public void draw(Study study, Consumer<String> warnings) {
    WholeFile.write(folder.resolve(CSV), StudyCsv.write(study));
    boolean canDraw = Fonts.available(warnings);
    Page page = new Page(study);
    Looks looks = new Looks();
    int number = 0;
    for (List<Heat> heats : Study.group(study.heats(), heat -> heat.first().scenario())) {
      String prefix = "scenario-" + ++number + "-";
      List<Plot> plots = canDraw ? plots(study, heats, looks) : List.of();
      page.add(heats, plots.stream().map(plot -> draw(plot, prefix)).toList());
    }
    WholeFile.write(page(), page.html());
  }

  private static List<Plot> plots(Study study, List<Heat> heats, Looks looks) {
    String varied = study.method().varied();
    return varied.isEmpty()
        ? new ThreadPlots(heats.get(0), study.machine().cores(), looks).plots()
        : new VariationPlots(heats, varied, looks).plots();
  }

  private Page.Figure draw(Plot plot, String prefix) {
    String name = prefix + plot.kind().fileName();
    try {
      byte[] svg = Charts.svg(new Drawing(plot));
      WholeFile.write(folder.resolve(name + ".svg"), svg);
      WholeFile.write(folder.resolve(name + ".png"), Charts.png(new Drawing(plot)));
      return Page.Figure.of(plot, name, svg);
    } catch (IOException e) {
      throw new UncheckedIOException(WholeFile.cannotWrite(folder.resolve(name), e), e);
    }
  }

  private static StoredJson<Study> json() {
    return new StoredJson<>(Study.class, "simkit-comparison", 1, "compare");
  }

  private boolean holdsStudy() {
    try {
      read(folder);
      return true;
    } catch (InputException notOurs) {
      return false;
    }
  }

  private static boolean isPlot(String name) {
    return PLOT.matcher(name).matches();
  }

  private List<Path> files(Predicate<String> name) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> name.test(file.getFileName().toString())).sorted().toList();
    }
  }
}
