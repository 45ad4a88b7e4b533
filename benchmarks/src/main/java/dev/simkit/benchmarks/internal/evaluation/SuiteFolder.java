package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.plot.Charts;
import dev.simkit.benchmarks.internal.plot.Drawing;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.report.Fonts;
import dev.simkit.benchmarks.internal.report.StudyCsv;
import dev.simkit.benchmarks.internal.run.StoredJson;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.run.WholeFile;
import dev.simkit.benchmarks.internal.suite.Origin;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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
  private static final Pattern FIGURE =
      Pattern.compile(
          "(speedup|protocols|federation|phold|mechanisms-\\d+|stability-(time|committed)"
              + "|elp-(speedup|safe-events|prediction)|relative-speedup-(warp|wai|tas|elp)"
              + "|event-rate-(wnet|ntn)-\\d)\\.svg");

  private final Path folder;
  private final StoredJson<SuiteData> json =
      new StoredJson<>(SuiteData.class, "simkit-suite", 1, "suite");

  private SuiteFolder(Path folder) {
    this.folder = folder;
  }

  /** Returns whether a folder has the suite's data. */
  public static boolean isAt(Path folder) {
    return Files.isRegularFile(folder.resolve(DATA));
  }

  /** Makes or reuses a folder, or throws an {@link InputException} if it cannot be written. */
  public static SuiteFolder claim(Path folder) {
    SuiteFolder claimed = new SuiteFolder(folder);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Optional<Path> theirs = claimed.someoneElses();
      if (theirs.isPresent()) {
        throw new InputException(
            "'%s' is not from 'simkit suite', and would be overwritten; choose another folder"
                .formatted(theirs.get()));
      }
      new WholeFile(folder.resolve(DATA)).close();
      return claimed;
    } catch (IOException e) {
      throw new InputException(WholeFile.cannotWrite(folder, e), e);
    }
  }

  /** Reads the data, or throws an {@link InputException}. */
  public SuiteData read() {
    return json.read(folder.resolve(DATA));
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
      throw new UncheckedIOException(WholeFile.cannotWrite(kept, e), e);
    }
    notices.accept("starting anew; the earlier data" + why + " is now in '" + kept + "'");
    return SuiteData.begin(origin);
  }

  /** Stores the measurements, whole or not at all. */
  public void store(SuiteData data) {
    WholeFile.write(folder.resolve(DATA), json.write(data));
  }

  /** Writes everything that follows from the data, and returns some lines that sum it up. */
  public List<String> draw(SuiteData data, Consumer<String> warnings) {
    try {
      clear();
      Optional<Document.Illustrator> illustrator =
          Fonts.available(warnings) ? Optional.of(this::illustrate) : Optional.empty();
      Document document = new Document("Results", illustrator);
      Evaluation evaluation = new Evaluation(data);
      evaluation.write(document);
      listFiles(data, document);
      WholeFile.write(folder.resolve(README), MARK + "\n\n" + document.markdown());
      WholeFile.write(folder.resolve(PAGE), document.html());
      List<String> lines = new ArrayList<>(evaluation.overview().lines());
      lines.addAll(
          List.of("", evaluation.tally(), "Report: " + folder.resolve(README) + " and " + PAGE));
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(WholeFile.cannotWrite(folder, e), e);
    }
  }

  private void listFiles(SuiteData data, Document document) throws IOException {
    document.heading("Files");
    document.paragraph(
        "`./simkit report DIR` writes this page and its figures again from `%s` alone, and also as one file, `%s`."
            .formatted(DATA, PAGE));
    document.link(DATA, "every run, with the kernel's own statistics");
    if (data.size() > 0) {
      Files.createDirectories(folder.resolve(CSV));
      data.runs()
          .keySet()
          .forEach(part -> WholeFile.write(csv(part), StudyCsv.write(data.study(part))));
      document.link(CSV, "the same as CSV, with a file for each experiment");
    }

    if (Files.exists(folder.resolve("targets.md"))) {
      document.link("targets.md", "the speed targets, met and missed, which are measured apart");
    }
    if (Files.exists(folder.resolve("targets.json"))) {
      document.link("targets.json", "their timings");
    }
    if (Files.exists(folder.resolve("resources.md"))) {
      document.link("resources.md", "memory and federations, also measured apart");
    }
  }

  private byte[] illustrate(Plot plot, String path) {
    try {
      Files.createDirectories(folder.resolve(FIGURES));
      byte[] svg = Charts.svg(new Drawing(plot));
      WholeFile.write(folder.resolve(path), svg);
      return svg;
    } catch (IOException e) {
      throw new UncheckedIOException(WholeFile.cannotWrite(folder.resolve(path), e), e);
    }
  }

  /** Removes the figures and tables of earlier data, which the present may not all replace. */
  private void clear() throws IOException {
    for (Path file : derived()) {
      Files.delete(file);
    }
  }

  private List<Path> derived() throws IOException {
    List<Path> files =
        new ArrayList<>(Stream.of(Part.values()).map(this::csv).filter(Files::exists).toList());
    if (Files.isDirectory(folder.resolve(FIGURES))) {
      try (Stream<Path> figures = Files.list(folder.resolve(FIGURES))) {
        figures
            .filter(file -> FIGURE.matcher(file.getFileName().toString()).matches())
            .forEach(files::add);
      }
    }
    return files;
  }

  private Optional<Path> someoneElses() throws IOException {
    Path readme = folder.resolve(README);
    if (Files.exists(readme)) {
      try (InputStream in = Files.newInputStream(readme)) {
        String start = new String(in.readNBytes(MARK.length()), StandardCharsets.UTF_8);
        return start.equals(MARK) ? Optional.empty() : Optional.of(readme);
      }
    }
    if (isAt(folder)) {
      read();
      return Optional.empty();
    }
    return Stream.concat(Stream.of(folder.resolve(PAGE)), derived().stream())
        .filter(Files::exists)
        .findFirst();
  }

  private Path csv(Part part) {
    return folder.resolve(CSV).resolve(part.label() + ".csv");
  }
}
