package dev.simkit.experiments.internal.sweep;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.text.TextFile;
import dev.simkit.experiments.internal.output.AtomicFile;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.Provenance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A sweep's folder: its definition, and a file for each finished run. Any thread may use it. */
public final class SweepFolder {
  static final String REPORT = "(runs|summary)\\.csv|report\\.html|plot-\\d+\\.(svg|png)";
  private static final String DEFINITION = "sweep.json";
  private static final String RUNS = "runs";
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
    output(path).claim(DEFINITION, "sweep\\.json|runs|" + REPORT, Sweep.FORMAT);
    if (!Files.exists(path.resolve(DEFINITION))) {
      AtomicFile.write(
          path.resolve(DEFINITION), bytes(mapper().writerWithDefaultPrettyPrinter(), sweep));
    }
    // The stored definition stays, as the stored runs carry its digest.
    SweepFolder folder = open(path);
    folder.requireSameAs(sweep);
    if (!folder.sweep.version().equals(sweep.version())) {
      folder.requireSameAnswer();
    }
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
      return Optional.ofNullable(
              bind(
                  json,
                  json.readTree(path.resolve(RUNS).resolve(nameOf(run)).toFile()),
                  StoredRun.class))
          .filter(stored -> stored.sweep().equals(digest) && stored.run() == run);
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Copies the runs that this folder lacks from other folders of the same sweep. */
  public void takeRunsOf(List<SweepFolder> others, Consumer<String> warn) {
    others.forEach(other -> other.requireSameAs(sweep));
    for (SweepFolder other : others) {
      if (!other.sweep.version().equals(sweep.version())) {
        warn.accept(
            "'%s' is from SimKit %s and '%s' from %s; their runs belong together only if the scenario did not change between the two"
                .formatted(other.path, other.sweep.version(), path, sweep.version()));
      }
      for (int run = 0; run < sweep.size(); run++) {
        other
            .read(run)
            .filter(stored -> read(stored.run()).isEmpty())
            .map(stored -> stored.belongingTo(digest))
            .ifPresent(this::store);
      }
    }
  }

  OutputFolder output() {
    return output(path);
  }

  private static OutputFolder output(Path path) {
    return new OutputFolder(path, "this command");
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
    AtomicFile.write(output().file(RUNS, nameOf(run.run())), bytes(json.writer(), run));
  }

  private static String nameOf(int run) {
    return Text.format("run-%06d.json", run);
  }

  private void requireSameAs(Sweep other) {
    Optional<String> difference = other.difference(sweep);
    if (difference.isPresent()) {
      throw new InputException(
          "'%s' holds a sweep with %s; choose another folder".formatted(path, difference.get()));
    }
  }

  /** A built-in scenario may be corrected in a later release, so one stored run is made again. */
  private void requireSameAnswer() {
    for (StoredRun stored :
        IntStream.range(0, sweep.size())
            .boxed()
            .flatMap(run -> read(run).stream())
            .limit(1)
            .toList()) {
      Report report = sweep.workloadOf(stored.run()).prepare().simulation().run();
      if (report.stopReason() != StopReason.INTERRUPTED
          && !report.fingerprint().equals(stored.fingerprint())) {
        throw new InputException(
            "'%s' holds runs from SimKit %s, in which the scenario gave another answer; 'simkit merge' still reports them, but new runs need another folder"
                .formatted(path, sweep.version()));
      }
    }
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
