package dev.simkit.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.simkit.cli.internal.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files that SimKit 0.1.0 wrote or accepted. The README beside them says how each was made. */
final class ReleasedData {
  static final String FOLDER = "src/test/released/0.1.0/";

  /** The arguments that name the user's model, as it was compiled against the released API. */
  static final String DEPOTS = "released.Depots --classpath " + FOLDER + "model/depots.jar";

  static final String DEPOTS_FINGERPRINT = "f29fe05f4615d46d";

  private ReleasedData() {}

  /** Returns a stored file, to be read only. */
  static Path path(String name) {
    return Path.of(FOLDER, name);
  }

  /** Copies a stored file or folder into another folder, and returns the copy. */
  static Path copy(String name, Path folder) throws IOException {
    Path source = path(name);
    Path copy = folder.resolve(source.getFileName());
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(source.relativize(file)));
      }
    }
    return copy;
  }

  static JsonNode readJson(Path file) throws IOException {
    return new JsonMapper().readTree(file.toFile());
  }

  /** Runs a command that must succeed. */
  static CommandResult succeed(String line, Object... more) {
    CommandResult outcome = CommandResult.of(line, more);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return outcome;
  }

  /** Asserts that a CSV file has the rows of a stored one. It may have more columns. */
  static void assertSameRows(Path file, String name) throws IOException {
    List<Map<String, String>> released = readCsv(path(name));
    List<Map<String, String>> rows = readCsv(file);
    rows.forEach(row -> row.keySet().retainAll(released.get(0).keySet()));
    assertThat(rows).as(name).containsExactlyInAnyOrderElementsOf(released);
  }

  private static List<Map<String, String>> readCsv(Path file) throws IOException {
    try (MappingIterator<Map<String, String>> rows =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(file.toFile())) {
      return rows.readAll();
    }
  }
}
