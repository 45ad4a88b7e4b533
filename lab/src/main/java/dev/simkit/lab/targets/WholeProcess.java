package dev.simkit.lab.targets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.StopReason;
import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.experiments.internal.timing.ChildProcess;
import dev.simkit.experiments.internal.timing.Configuration;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.Trial;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.federation.internal.wire.Failure;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Times a run as a user would: from the start of a command to its exit. */
public final class WholeProcess implements ProcessTimer {
  private static final Duration LIMIT = Duration.ofHours(1);

  private final Path launcher = Path.of(System.getProperty("simkit.home", "."), "simkit");

  /** Called by the service loader. */
  public WholeProcess() {}

  @Override
  public boolean canRun(String simulator) {
    return Files.isExecutable(launcher)
        && NsGrid.named(simulator).filter(NsGrid::isInstalled).isPresent();
  }

  @Override
  public Measurement run(Configuration configuration) throws Failure, InterruptedException {
    Trial trial = configuration.trial();
    try (ChildProcess child = new ChildProcess(LIMIT)) {
      Optional<NsGrid> peer = NsGrid.named(trial.kernel().name());
      return peer.isPresent()
          ? peer.get().run(trial.workload().prepare(), child)
          : simkit(trial, child);
    } catch (IOException e) {
      throw new Failure("cannot run the process: " + e.getMessage());
    }
  }

  private Measurement simkit(Trial trial, ChildProcess child)
      throws IOException, Failure, InterruptedException {
    Workload workload = trial.workload();
    // If the launcher has to build, that happens now, off the clock.
    child.run(List.of(launcher.toString(), "--version"));
    List<String> command =
        new ArrayList<>(List.of(launcher.toString(), "run", workload.scenario()));
    command.addAll(List.of("--kernel=" + trial.kernel(), "--threads=" + trial.threads(), "--json"));
    if (workload.end() != null) {
      command.add("--end=" + workload.end());
    }
    if (workload.scenario().equals(JacksonNetwork.NAME)) {
      // The lab's own command would add its longer start to both sides of a ratio.
      command.add("--classpath=" + ownJar());
    }
    double seconds = child.run(command);
    JsonNode report = new JsonMapper().readTree(child.output().toFile());
    long delivered = report.required("totals").path(PACKETS).asLong();
    Map<String, Object> stats = new LinkedHashMap<>(Map.of(PACKETS, delivered));
    for (Map.Entry<String, JsonNode> figure : report.required("kernelStats").properties()) {
      if (figure.getValue().isNumber()) {
        stats.put(figure.getKey(), figure.getValue().numberValue());
      }
    }
    return new Measurement(
        report.required("fingerprint").asText(),
        StopReason.END_TIME,
        0,
        0,
        seconds,
        0,
        stats,
        List.of());
  }

  private static Path ownJar() throws IOException {
    try {
      return Path.of(
          WholeProcess.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
