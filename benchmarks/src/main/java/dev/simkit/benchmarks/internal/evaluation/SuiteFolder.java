package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.suite.Origin;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.StoredJson;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Fonts;
import dev.simkit.experiments.internal.plot.Picture;
import dev.simkit.experiments.internal.timing.RunsCsv;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder that holds the suite's data and evaluation. It is ours to rewrite only if its
 * README.md says that we wrote it, or if it has none of the names that we write; files with other
 * names are never touched.
 */
public final class SuiteFolder {
  static final String FIGURES = "figures";

  private static final String DATA = "suite.json";
  private static final String REPLACED = "suite-replaced.json";
  private static final String README = "README.md";
  private static final String PAGE = "report.html";
  private static final String CSV = "runs";
  private static final String MARK = "<!-- Written by 'simkit suite'; edits will be lost. -->";

  /** The figures and tables of runs, which other data may not all replace. */
  private static final String DERIVED =
      "figures/(headline|speedup|protocols|federation(-protocols)?|phold|mechanisms-\\d+|stability-(time|committed)"
          + "|elp-(speedup|safe-events|prediction)|relative-speedup-(warp|wai|tas|elp)"
          + "|event-rate-(wnet|ntn)-\\d)\\.svg"
          + Stream.of(SuitePart.values())
              .map(SuitePart::label)
              .collect(Collectors.joining("|", "|runs/(", ")\\.csv"));

  private final Path folder;
  private final OutputFolder output;
  private final StoredJson<SuiteData> json =
      new StoredJson<>(SuiteData.class, "simkit-suite", 1, "suite");

  private SuiteFolder(Path folder) {
    this.folder = folder;
    output = new OutputFolder(folder, "'simkit suite'", FIGURES, CSV);
  }

  public static boolean isAt(Path folder) {
    return Files.isRegularFile(folder.resolve(DATA));
  }

  /** Makes or reuses a folder, or throws an {@link InputException} if it cannot be written. */
  public static SuiteFolder claim(Path folder) {
    SuiteFolder claimed = new SuiteFolder(folder);
    claimed.output.claim(
        DATA, "README\\.md|suite\\.json|report\\.html|" + DERIVED, claimed::isOurs);
    return claimed;
  }

  /** Reads the data, or throws an {@link InputException}. */
  public SuiteData read() {
    return json.read(folder.resolve(DATA), SuiteData::addLaterKeys);
  }

  /**
   * Returns the data to go on from: what is stored, if it has this origin, and otherwise none. Data
   * that is replaced is kept under another name.
   *
   * @param restart whether to replace the data, whatever it is
   * @throws InputException if an unfinished study has another origin
   */
  public SuiteData resume(Origin origin, boolean restart, Consumer<String> notices) {
    if (!isAt(folder)) {
      return SuiteData.begin(origin);
    }
    String why = "";
    if (!restart) {
      SuiteData stored = read();
      if (stored.origin().equals(origin)) {
        notices.accept(
            "going on from the %s in '%s'; --restart measures anew"
                .formatted(Text.count(stored.size(), "run"), folder));
        return stored;
      }
      why = " from " + String.join(" and ", stored.origin().differencesFrom(origin));
      if (!stored.complete()) {
        throw new InputException(
            "'%s' has an unfinished suite%s; give --restart to replace it, or another folder with --out"
                .formatted(folder, why));
      }
    }
    Path kept = folder.resolve(REPLACED);
    try {
      Files.move(folder.resolve(DATA), kept, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(kept, e), e);
    }
    notices.accept("starting anew; the earlier data" + why + " is now in '" + kept + "'");
    return SuiteData.begin(origin);
  }

  /** Stores the measurements, whole or not at all. */
  public void store(SuiteData data) {
    AtomicFile.write(folder.resolve(DATA), json.write(data));
  }

  /** Writes everything that follows from the data, and returns some lines that sum it up. */
  public List<String> draw(SuiteData data, Consumer<String> warnings) {
    output.remove(DERIVED);
    boolean canDraw = Fonts.available(warnings, ", then run 'simkit report' on the folder");
    Document document =
        new Document("Results", canDraw ? Optional.of(this::save) : Optional.empty());
    Evaluation evaluation = new Evaluation(data);
    evaluation.write(document);
    listFiles(data, document);
    AtomicFile.write(folder.resolve(README), MARK + "\n\n" + document.markdown());
    AtomicFile.write(folder.resolve(PAGE), document.html());
    List<String> lines = new ArrayList<>(evaluation.overview().lines());
    lines.addAll(
        List.of("", evaluation.tally(), "Report: " + folder.resolve(README) + " and " + PAGE));
    return lines;
  }

  private void listFiles(SuiteData data, Document document) {
    document.heading("Files");
    document.paragraph(
        "`./simkit report DIR` writes this page and its figures again from `%s` alone, and also as one file, `%s`."
            .formatted(DATA, PAGE));
    document.link(DATA, "every run, with the kernel's own statistics");
    if (data.size() > 0) {

      data.runs()
          .keySet()
          .forEach(
              part ->
                  RunsCsv.write(
                      output.file(CSV, part.label() + ".csv"), data.runsOf(part), part.varied()));
      document.link(CSV, "the same as CSV, with a file for each experiment");
    }

    if (Files.exists(folder.resolve("targets/README.md"))) {
      document.link(
          "targets/README.md", "the speed targets, met and missed, which are measured apart");
    }
    if (Files.exists(folder.resolve("resources.md"))) {
      document.link("resources.md", "allocation and heap sizes, also measured apart");
    }
    if (Files.exists(folder.resolve("checkpoints.md"))) {
      document.link("checkpoints.md", "saving and loading checkpoints, also measured apart");
    }
  }

  private byte[] save(Picture picture, String name) {
    byte[] svg = picture.svg();
    AtomicFile.write(output.file(FIGURES, name), svg);
    return svg;
  }

  /** Data that is damaged, or of a later version, is refused with its own message. */
  private boolean isOurs() {
    Path readme = folder.resolve(README);
    if (Files.exists(readme)) {
      return AtomicFile.startsWith(readme, MARK);
    }
    if (isAt(folder)) {
      read();
    }
    return isAt(folder);
  }
}
