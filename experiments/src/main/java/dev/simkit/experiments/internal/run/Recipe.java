package dev.simkit.experiments.internal.run;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.StoredJson;
import dev.simkit.experiments.internal.process.Checksums;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Provenance;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.kernels.internal.checkpoint.CheckpointHeader;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How {@code simkit resume} builds the model of a checkpoint again.
 *
 * @param folder where the command ran, for the relative names of files
 * @param inputs the SHA-256 of each file that the model was built from
 * @param classpath the user's jars and folders
 * @param code a digest of the classes in those
 * @param kernel with its options
 * @param threads as they were given, or 0
 */
public record Recipe(
    Workload workload,
    String folder,
    Map<String, String> inputs,
    List<String> classpath,
    String code,
    String kernel,
    int threads,
    @JsonSetter(nulls = Nulls.SET) StoredTrace.@Nullable Prefix trace) {
  static Recipe of(Experiment experiment, List<Path> classpath, KernelChoice kernel, int threads) {
    return new Recipe(
        experiment.workload(),
        Path.of("").toAbsolutePath().toString(),
        Provenance.inputs(Provenance.filesOf(experiment)),
        classpath.stream().map(entry -> entry.toAbsolutePath().toString()).toList(),
        Checksums.ofCode(classpath),
        kernel.toString(),
        threads,
        null);
  }

  /**
   * Reads a checkpoint's, or throws an {@link InputException} that says what is wrong with the
   * file.
   */
  public static Recipe read(Path checkpoint) {
    return read(checkpoint, CheckpointHeader.of(checkpoint).recipe());
  }

  static Recipe read(Path checkpoint, String json) {
    String refusal = "cannot resume from '" + checkpoint + "': ";
    if (json.isEmpty()) {
      throw new InputException(
          refusal + "a Java program wrote it, and must resume it with Simulation.resume");
    }
    try {
      return Optional.ofNullable(StoredJson.strictMapper().readValue(json, Recipe.class))
          .orElseThrow(() -> new InputException(refusal + "its recipe is empty"));
    } catch (JsonProcessingException e) {
      throw new InputException(refusal + "its recipe is malformed", e);
    }
  }

  /** Returns what is equal for two runs that differ at most in their end and their kernel. */
  List<Object> identity() {
    Map<String, String> settings = new TreeMap<>(workload.settings());
    // A file counts by its contents, as a resumed run may have another name for it.
    settings.replaceAll((key, value) -> inputs.getOrDefault(value, value));
    return List.of(
        inputs.getOrDefault(workload.scenario(), workload.scenario()),
        settings,
        workload.seed(),
        String.valueOf(workload.warmUp()),
        new TreeSet<>(inputs.values()),
        code);
  }

  String toJson(StoredTrace.@Nullable Prefix traced) {
    try {
      return new JsonMapper()
          .writeValueAsString(
              new Recipe(workload, folder, inputs, classpath, code, kernel, threads, traced));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Builds the model, after making sure that its files are as they were. A relative name is looked
   * for here, and then in the folder of the first command.
   *
   * @param end another end time, or null
   */
  public Experiment prepare(@Nullable String end) {
    Map<String, String> settings = new LinkedHashMap<>(workload.settings());
    settings.replaceAll((key, value) -> located(value));
    Workload here =
        new Workload(
            located(workload.scenario()),
            settings,
            workload.seed(),
            end == null ? workload.end() : end,
            workload.warmUp(),
            workload.maxEvents());
    Experiment experiment = here.prepare();
    Collection<String> digests = Provenance.inputs(Provenance.filesOf(experiment)).values();
    inputs.forEach(
        (file, digest) -> {
          if (!digests.contains(digest)) {
            throw changed(file, "has changed");
          }
        });
    return experiment;
  }

  private String located(String name) {
    String digest = inputs.get(name);
    if (digest == null) {
      return name;
    }
    File typed = new File(name);
    List<File> found =
        Stream.of(typed, typed.isAbsolute() ? typed : new File(folder, name))
            .filter(File::isFile)
            .toList();
    return found.stream()
        .filter(file -> Provenance.inputs(Stream.of(file.toPath())).containsValue(digest))
        .findFirst()
        .map(File::toString)
        .orElseThrow(() -> changed(name, found.isEmpty() ? "has gone" : "has changed"));
  }

  private static InputException changed(String file, String how) {
    return new InputException(
        "cannot resume: the input '" + file + "' " + how + " since the checkpoint was written");
  }
}
