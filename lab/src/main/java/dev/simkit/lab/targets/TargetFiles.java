package dev.simkit.lab.targets;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.StoredJson;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.Commit;
import dev.simkit.experiments.internal.timing.Machine;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes {@code targets.md} for readers, and {@code targets.json} with every timing. */
final class TargetFiles {
  private static final String TITLE = "# Speed targets";
  private static final String FORMAT = "simkit-targets";
  private static final String PAGE = "targets.md";
  private static final String DATA = "targets.json";

  private final OutputFolder folder;
  private final String started = Text.now();
  private final String commit;

  private record Stored(
      String command,
      String started,
      String commit,
      Machine machine,
      TimingMethod method,
      List<String> problems,
      List<TimedRun> runs) {}

  /** Throws an {@link InputException} if the folder cannot be written, or the names are taken. */
  TargetFiles(Path path, Path checkout) {
    folder =
        new OutputFolder(path, "an earlier run")
            .claim(DATA, "targets\\.json", FORMAT)
            .claim(PAGE, "targets\\.md", () -> AtomicFile.startsWith(path.resolve(PAGE), TITLE));
    commit = Commit.of(checkout);
  }

  /** Writes both files, and returns the page. */
  Path write(TargetResults results, TargetRuns runs, String command) {
    Machine machine = Machine.current();
    List<String> lines = new ArrayList<>(List.of(TITLE, ""));
    lines.add(Text.format("Written by `%s`, at %s, from commit %s.", command, started, commit));
    lines.addAll(List.of("", machine.describe(), "", results.summary(), ""));
    results.problems().forEach(problem -> lines.addAll(List.of(problem, "")));
    lines.addAll(results.ratios().markdown());
    lines.addAll(List.of("", "## Method", "", runs.describe(), "", "## Timings", ""));
    lines.addAll(results.timings().markdown());
    AtomicFile.write(folder.file(PAGE), String.join("\n", lines).replaceAll(" {2,}", " ") + "\n");
    Stored stored =
        new Stored(
            command, started, commit, machine, runs.method(), results.problems(), results.runs());
    AtomicFile.write(
        folder.file(DATA), new StoredJson<>(Stored.class, FORMAT, 2, "lab targets").write(stored));
    return folder.file(PAGE);
  }
}
