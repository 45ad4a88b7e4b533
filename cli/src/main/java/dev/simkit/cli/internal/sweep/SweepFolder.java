package dev.simkit.cli.internal.sweep;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.internal.text.TextFile;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.run.WholeFile;
import dev.simkit.cli.internal.output.Folder;
import dev.simkit.cli.internal.output.Provenance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A sweep's folder: its definition, and a file for each finished run. Any thread may use it. */
public final class SweepFolder {
  static final Pattern REPORT =
      Pattern.compile("(runs|summary)\\.csv|report\\.html|plot-\\d+\\.(svg|png)");
  private static final Pattern NAMES = Pattern.compile("sweep\\.json|runs|" + REPORT.pattern());
  private static final String DEFINITION = "sweep.json";
  private static final Set<String> OPTIONAL = Set.of("end", "warmUp", "maxEvents");
  private static final int MAX_DEFINITION_BYTES = 64 << 20;

  private final JsonMapper json = mapper();
  private final Path path;
  private final Sweep sweep;
  private final String digest;

  private SweepFolder(Path path, Sweep sweep) {
    this.path = path;
    this.sweep = sweep;
    digest =
        Provenance.digest(
            bytes(json.writer().with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS), sweep));
  }

  /** Starts a sweep in a folder or goes on with it, or throws an {@link InputException}. */
  public static SweepFolder claim(Path path, Sweep sweep) {
    Folder.claim(path, DEFINITION, Sweep.FORMAT, NAMES);
    SweepFolder folder = new SweepFolder(path, sweep);
    if (!Files.exists(path.resolve(DEFINITION))) {
      WholeFile.write(
          path.resolve(DEFINITION), bytes(folder.json.writerWithDefaultPrettyPrinter(), sweep));
    }
    folder.requireSameSweep(open(path));
    return folder;
  }

  /** Opens the sweep in a folder, or throws an {@link InputException}. */
  public static SweepFolder open(Path path) {
    Path file = path.resolve(DEFINITION);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "there is no "
              + DEFINITION
              + " in '"
              + path
              + "': give a folder that 'simkit sweep' wrote");
    }
    try {
      JsonNode tree = mapper().readTree(TextFile.read(file, MAX_DEFINITION_BYTES).text());
      if (!tree.path("format").asText().equals(Sweep.FORMAT)) {
        throw new InputException("'" + file + "' was not written by 'simkit sweep'");
      }
      if (tree.path("formatVersion").asInt() != Sweep.FORMAT_VERSION) {
        throw new InputException(
            "'%s' has format version %s, but this SimKit reads version %s"
                .formatted(file, tree.path("formatVersion").asText("none"), Sweep.FORMAT_VERSION));
      }
      return new SweepFolder(path, bind(mapper(), tree, Sweep.class));
    } catch (JsonProcessingException e) {
      throw new InputException(file + " is damaged: " + e.getOriginalMessage(), e);
    }
  }

  /** Returns a run, unless it has not been made or a crash of the machine has damaged its file. */
  public Optional<StoredRun> read(int run) {
    try {
      return Optional.ofNullable(bind(json, json.readTree(fileOf(run).toFile()), StoredRun.class))
          .filter(stored -> stored.sweep().equals(digest) && stored.run() == run);
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Copies the runs that this folder lacks from other folders of the same sweep. */
  public void takeRunsOf(List<SweepFolder> others) {
    others.forEach(this::requireSameSweep);
    for (SweepFolder other : others) {
      for (int run = 0; run < sweep.size(); run++) {
        other.read(run).filter(stored -> read(stored.run()).isEmpty()).ifPresent(this::store);
      }
    }
  }

  Path path() {
    return path;
  }

  Sweep sweep() {
    return sweep;
  }

  void store(int run, Report report) {
    store(
        new StoredRun(
            Sweep.FORMAT_VERSION,
            digest,
            run,
            report.fingerprint(),
            report.committedEvents(),
            report.totals(),
            report.results()));
  }

  private void store(StoredRun run) {
    Path file = fileOf(run.run());
    try {
      Files.createDirectories(path.resolve("runs"));
    } catch (IOException e) {
      throw new UncheckedIOException(WholeFile.cannotWrite(file, e), e);
    }
    WholeFile.write(file, bytes(json.writer(), run));
  }

  private Path fileOf(int run) {
    return path.resolve("runs").resolve(Text.format("run-%06d.json", run));
  }

  private void requireSameSweep(SweepFolder other) {
    sweep
        .difference(other.sweep)
        .ifPresent(
            difference -> {
              throw new InputException(
                  "'%s' holds a sweep with %s; choose another folder"
                      .formatted(other.path, difference));
            });
  }

  private static <T> T bind(JsonMapper json, JsonNode tree, Class<T> type)
      throws JsonProcessingException {
    refuseNulls(tree, "the file");
    return json.treeToValue(tree, type);
  }

  private static void refuseNulls(JsonNode node, String name) throws JsonMappingException {
    if (node.isNull() && !OPTIONAL.contains(name)) {
      throw new JsonMappingException(null, name + " has no value");
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      refuseNulls(field.getValue(), field.getKey());
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      refuseNulls(node.get(i), name);
    }
  }

  private static JsonMapper mapper() {
    return JsonMapper.builder()
        .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
        .build();
  }

  private static byte[] bytes(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
