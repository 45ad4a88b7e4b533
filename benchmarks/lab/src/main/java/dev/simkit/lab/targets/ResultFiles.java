package dev.simkit.lab.targets;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.compare.Commit;
import dev.simkit.benchmarks.internal.compare.Machine;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.run.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Writes {@code targets.md} for readers, and {@code targets.json} with every timing. */
final class ResultFiles {
  private static final String TITLE = "# Speed targets";
  private static final String FORMAT = "simkit-targets";
  private static final int FORMAT_VERSION = 1;

  private final Path page;
  private final Path data;
  private final String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  private final String commit;

  /** Throws an {@link InputException} if the folder cannot be written, or the names are taken. */
  ResultFiles(Path folder, Path checkout) {
    page = folder.resolve("targets.md");
    data = folder.resolve("targets.json");
    try {
      Files.createDirectories(folder);
      claim(page, TITLE);
      claim(data, FORMAT);
    } catch (IOException e) {
      throw new InputException(WholeFile.cannotWrite(folder, e), e);
    }
    commit = Commit.of(checkout);
  }

  Path page() {
    return page;
  }

  void write(Scoreboard board, Method method, String command) {
    Machine machine = Machine.current();
    List<String> lines = new ArrayList<>(List.of(TITLE, ""));
    lines.add(Text.format("Written by `%s`, at %s, from commit %s.", command, started, commit));
    lines.addAll(List.of("", machine.describe(), "", board.summary(), ""));
    board.tournament().problems().forEach(problem -> lines.addAll(List.of(problem, "")));
    lines.addAll(board.ratios().markdown());
    lines.addAll(List.of("", "## Method", "", method.describe(), "", "## Timings", ""));
    lines.addAll(board.timings().markdown());
    WholeFile.write(page, String.join("\n", lines) + "\n");

    ObjectNode root = new JsonMapper().createObjectNode();
    root.put("format", FORMAT).put("formatVersion", FORMAT_VERSION);
    root.put("command", command).put("started", started).put("commit", commit);
    root.putPOJO("machine", machine).putPOJO("method", method);
    root.putPOJO("problems", board.tournament().problems());
    ArrayNode entries = root.putArray("timings");
    board
        .tournament()
        .timings()
        .forEach(
            (entry, runs) ->
                entries
                    .addObject()
                    .put("workload", entry.load().name())
                    .put("simulated", board.stopwatch().length(entry.load()))
                    .put("kernel", entry.entrant().kernel().toString())
                    .put("threads", entry.entrant().threads())
                    .putPOJO("runs", runs));
    WholeFile.write(data, root.toPrettyString() + "\n");
  }

  private static void claim(Path file, String mark) throws IOException {
    new WholeFile(file).close();
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        if (!new String(in.readNBytes(100), StandardCharsets.UTF_8).contains(mark)) {
          throw new InputException(
              "'" + file + "' is not from an earlier run, and would be overwritten");
        }
      }
    }
  }
}
