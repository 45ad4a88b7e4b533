package dev.simkit.experiments.internal.sweep;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.StoredJson;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.ModelLoader;
import dev.simkit.experiments.internal.workload.Provenance;
import dev.simkit.kernels.internal.io.AtomicFile;
import dev.simkit.kernels.internal.io.WriterLock;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A sweep's folder: its definition, and a file for each finished run. Any thread may use it. */
public final class SweepFolder {
  static final String REPORT = "(runs|summary)\\.csv|report\\.html|plot-\\d+\\.(svg|png)";
  private static final String DEFINITION = "sweep.json";
  private static final String RUNS = "runs";

  private final ObjectMapper json = StoredJson.strictMapper();
  private final Path path;
  final Sweep sweep;
  private final String digest;

  private SweepFolder(Path path, Sweep sweep) {
    this.path = path;
    this.sweep = sweep;
    digest =
        Provenance.digest(
            bytes(json.writer().with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS), sweep));
  }

  /**
   * Locks a folder for a whole sweep, or a shard's share of it. Shards write no file in common but
   * the definition, which they wait for one another to write.
   */
  public static WriterLock lock(Path path, Sweep sweep, Shard shard) {
    if (shard.count() == 1) {
      return OutputFolder.lock(path);
    }
    if (!Files.exists(path.resolve(DEFINITION))) {
      WriterLock whole = OutputFolder.lock(path, OutputFolder.WHOLE, Duration.ofSeconds(10));
      try (whole) {
        define(path, sweep);
      }
    }
    return OutputFolder.lock(
        path, "shard-" + shard.number() + "-of-" + shard.count(), Duration.ZERO);
  }

  private static void define(Path path, Sweep sweep) {
    output(path).claim(DEFINITION, "sweep\\.json|runs|" + REPORT, Sweep.FORMAT);
    if (!Files.exists(path.resolve(DEFINITION))) {
      AtomicFile.write(path.resolve(DEFINITION), definition().write(sweep));
    }
  }

  /** Starts a sweep in a locked folder or goes on with it, or throws an {@link InputException}. */
  public static SweepFolder claim(Path path, Sweep sweep) {
    define(path, sweep);
    // The stored definition stays, as the stored runs carry its digest.
    SweepFolder folder = open(path);
    folder.requireSameAs(sweep);
    folder.requireSameAnswer();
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
    return new SweepFolder(path, definition().read(file, root -> {}));
  }

  private static StoredJson<Sweep> definition() {
    return new StoredJson<>(Sweep.class, Sweep.FORMAT, Sweep.FORMAT_VERSION, "sweep");
  }

  /** Returns a run, unless it has not been made or a crash of the machine has damaged its file. */
  public Optional<StoredRun> read(int run) {
    File file = path.resolve(RUNS).resolve(nameOf(run)).toFile();
    try {
      if (!(json.readTree(file) instanceof ObjectNode root)) {
        return Optional.empty();
      }
      // Earlier releases did not write these.
      root.putIfAbsent("merged", json.createObjectNode());
      root.putIfAbsent("warnings", json.createArrayNode());
      return Optional.of(json.treeToValue(root, StoredRun.class))
          .filter(stored -> stored.sweep().equals(digest) && stored.run() == run);
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Returns the warnings of those of these runs that have been made, each once. */
  public List<String> warningsOf(IntStream runs) {
    return runs.boxed()
        .flatMap(run -> read(run).stream())
        .flatMap(stored -> stored.warnings().stream())
        .distinct()
        .toList();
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

  void store(int run, Report report, List<String> warnings) {
    store(
        new StoredRun(
            Sweep.FORMAT_VERSION,
            digest,
            run,
            report.fingerprint(),
            report.committedEvents(),
            report.totals(),
            report.results(),
            report.merged(),
            warnings));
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
      Report report =
          new ModelLoader()
              .run(
                  sweep.workloadOf(stored.run()),
                  built -> built.simulation().option("event-list", "calendar").run());
      if (report.stopReason() != StopReason.INTERRUPTED
          && !report.fingerprint().equals(stored.fingerprint())) {
        throw new InputException(
            "'%s' holds runs from SimKit %s, in which the scenario gave another answer; 'simkit merge' still reports them, but new runs need another folder"
                .formatted(path, sweep.version()));
      }
    }
  }

  private static byte[] bytes(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
