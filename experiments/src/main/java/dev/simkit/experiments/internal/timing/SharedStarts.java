package dev.simkit.experiments.internal.timing;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.ModelLoader;
import dev.simkit.experiments.internal.workload.Workload;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs each workload once up to the time from which it is timed, and keeps that as a scratch
 * checkpoint.
 */
public final class SharedStarts implements AutoCloseable {
  private final Map<List<Object>, Span> starts = new HashMap<>();

  /**
   * Returns the span from a time to the workload's end.
   *
   * @throws InputException if nothing is left to run by then
   * @throws Interruption if the thread is interrupted first
   */
  public Span from(long ticks, Workload workload) {
    return ticks == 0
        ? Span.WHOLE
        : starts.computeIfAbsent(
            List.of(workload, ticks),
            key -> new ModelLoader().run(workload, built -> reach(ticks, built)));
  }

  private static Span reach(long ticks, Experiment experiment) {
    File file = scratchFile();
    Simulation simulation =
        experiment.simulation(KernelChoice.parse(KernelSelection.CALENDAR_QUEUE), 1);
    RunPlan.setCheckpointClient(simulation, Span.stoppingAt(ticks));
    Report report = simulation.checkpoint(file.toPath()).run();
    Interruption.check();
    if (report.isFinished()) {
      throw new InputException(
          "--from %s leaves nothing to time, as %s is over by then"
              .formatted(report.tick().format(ticks), experiment.workload().scenario()));
    }
    return new Span(ticks, EventKey.NEVER, file.toString());
  }

  private static File scratchFile() {
    try {
      File file = Files.createTempFile("simkit-", ".ckpt").toFile();
      file.deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make a scratch file: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    starts.values().forEach(span -> new File(span.checkpoint()).delete());
    starts.clear();
  }
}
