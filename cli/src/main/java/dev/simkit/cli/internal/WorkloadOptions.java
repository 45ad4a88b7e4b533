package dev.simkit.cli.internal;

import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide a run's answer, shared by every command that runs a scenario. */
class WorkloadOptions {
  @Option(names = "--seed", paramLabel = "S", description = "The random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--end",
      paramLabel = "T",
      description = "The simulated end time, such as 5s or 10ms (default: the scenario's).")
  private @Nullable String end;

  @Option(
      names = "--warm-up",
      paramLabel = "T",
      description = "The simulated time before statistics start (default: the scenario's).")
  private @Nullable String warmUp;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "A setting of the scenario ('simkit list SCENARIO' shows them), or an option of the"
              + " kernel, as kernel.NAME=VALUE. May be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--topology",
      paramLabel = "FILE",
      description = "The network map, for scenarios that take one.")
  private @Nullable String topology;

  @Option(
      names = "--max-events",
      paramLabel = "N",
      description = "The most events that may be pending before the model counts as running away.")
  private @Nullable Long maxEvents;

  @Mixin private ClasspathOption classpath = new ClasspathOption();

  List<Path> classpath() {
    return classpath.entries();
  }

  Workload workload(String scenario) {
    classpath.install();
    Map<String, String> own = new LinkedHashMap<>(settings);
    own.keySet().removeIf(key -> key.startsWith(KernelChoice.PREFIX));
    if (topology != null) {
      own.put("topology", topology);
    }
    return new Workload(scenario, own, seed, end, warmUp, maxEvents);
  }

  /** Returns the settings that are meant for kernels, without their prefix. */
  Map<String, String> kernelOptions() {
    return KernelChoice.optionsAmong(settings);
  }
}
