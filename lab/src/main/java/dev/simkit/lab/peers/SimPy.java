package dev.simkit.lab.peers;

import dev.simkit.api.InputException;
import dev.simkit.api.StopReason;
import dev.simkit.api.Time;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.timing.ChildProcess;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.Simulator;
import dev.simkit.experiments.internal.timing.TimedSpan;
import dev.simkit.experiments.internal.timing.TrialRunner;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * SimPy, on the M/M/c queue. Each run is a process of Debian's Python, which times the simulation
 * itself.
 */
public final class SimPy extends Simulator {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String SCRIPT = "mmc.py";
  private static final Duration LIMIT = Duration.ofMinutes(10);

  /** Called by the service loader. */
  public SimPy() {
    super("simpy", "SimPy", false);
  }

  @Override
  public boolean isInstalled() {
    try (ChildProcess child = new ChildProcess(LIMIT)) {
      child.run(List.of(PYTHON, "-c", "from simpy import Environment"));
      return true;
    } catch (IOException | TrialRunner.Failure absent) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public void checkOptions(Map<String, String> options) {
    Settings.prefixed(KernelChoice.PREFIX, options).rejectUnknown();
  }

  @Override
  public void checkSupports(Experiment experiment) {
    if (!(experiment.scenario() instanceof MmcScenario)) {
      throw new InputException("simpy runs only mmc, not '" + experiment.scenario().name() + "'");
    }
    if (!isInstalled()) {
      throw new InputException("simpy needs Debian's package python3-simpy3");
    }
  }

  /**
   * The queue settles within a few hundred events, so this runs only the length of the span, from
   * an empty one.
   */
  @Override
  public Measurement run(
      Experiment experiment, Map<String, String> options, int threads, TimedSpan span) {
    double seconds = Time.toSeconds(span.span().toTicks() - span.span().fromTicks());
    try (ChildProcess child = new ChildProcess(LIMIT);
        InputStream script = SimPy.class.getResourceAsStream(SCRIPT)) {
      Files.copy(Objects.requireNonNull(script), child.file(SCRIPT));
      span.beforeEvents().run();
      child.run(
          Stream.of(
                  PYTHON,
                  child.file(SCRIPT),
                  MmcScenario.SERVERS,
                  MmcScenario.GAP_SECONDS,
                  MmcScenario.SERVICE_SECONDS,
                  seconds,
                  experiment.workload().seed())
              .map(String::valueOf)
              .toList());
      List<String> printed = Files.readAllLines(child.output());
      long events = Long.parseLong(printed.get(0));
      return new Measurement(
          "",
          StopReason.END_TIME,
          events,
          events,
          Double.parseDouble(printed.get(1)),
          0,
          Map.of("meanWait", Double.valueOf(printed.get(2))),
          List.of());
    } catch (IOException | TrialRunner.Failure e) {
      throw new InputException("cannot run SimPy: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Interruption();
    }
  }
}
