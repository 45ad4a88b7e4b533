package dev.simkit.experiments.internal.timing;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.simkit.api.InputException;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One finished run, as it is stored.
 *
 * @param value the varied parameter's value, or empty
 * @param from the time from which it was timed, or empty
 * @param options the kernel's options, less a varied one
 * @param title the kernel's name for people
 * @param parallel whether the kernel can use more than one thread
 * @param oversubscribed whether it had more threads than the machine had cores
 * @param repeat its round, from 1
 * @param fork which of its configuration's JVMs made it, from 1
 * @param fingerprint empty for another simulator
 * @param timedEvents those that the named kernel committed in {@code wallSeconds}
 */
public record TimedRun(
    String scenario,
    String value,
    long seed,
    String from,
    String end,
    String kernel,
    Map<String, String> options,
    String title,
    boolean parallel,
    int threads,
    boolean oversubscribed,
    int repeat,
    int fork,
    String fingerprint,
    StopReason stopReason,
    long committedEvents,
    long processedEvents,
    long timedEvents,
    double wallSeconds,
    double setupSeconds,
    Map<String, Object> kernelStats,
    List<String> warnings) {

  /** Refuses figures that no run gives, since stored ones may have been edited. */
  public TimedRun {
    RunPlan.checkThreads(threads);
    if (committedEvents < 0
        || timedEvents < 0
        || !(wallSeconds >= 0 && Double.isFinite(wallSeconds))) {
      throw new InputException("committedEvents and wallSeconds must be finite and not negative");
    }
  }

  /** A program that is not a {@link Simulator} is known by name alone, and sequential. */
  static TimedRun of(
      Configuration configuration, int repeat, int fork, Measurement measured, int cores) {
    Trial trial = configuration.trial();
    Optional<Simulator> simulator = Simulator.find(trial.kernel().name());
    String kernel = trial.kernel().name();
    return new TimedRun(
        configuration.scenario(),
        configuration.value(),
        trial.workload().seed(),
        configuration.from(),
        configuration.end(),
        kernel,
        configuration.label().options(),
        simulator.map(known -> known.title).orElse(kernel) + configuration.copyMark(),
        simulator.map(known -> known.parallel).orElse(false),
        trial.threads(),
        trial.threads() > cores,
        repeat,
        fork,
        measured.fingerprint(),
        measured.stopReason(),
        measured.committedEvents(),
        measured.processedEvents(),
        measured.timedEvents(),
        measured.wallSeconds(),
        measured.setupSeconds(),
        measured.kernelStats(),
        measured.warnings());
  }

  /**
   * Adds the keys of the runs in a file that the first release did not write. It timed every event.
   */
  public static void addLaterKeys(ObjectNode root) {
    for (JsonNode node : root.findParents("wallSeconds")) {
      if (node instanceof ObjectNode run && run.has("committedEvents") && !run.has("timedEvents")) {
        run.put("from", "").set("timedEvents", run.get("committedEvents"));
      }
    }
  }

  @JsonProperty
  public double eventsPerSecond() {
    return wallSeconds > 0 ? (double) timedEvents / wallSeconds : 0;
  }

  /** Returns the event rate or, for a whole process, which counts no events, the runs a second. */
  double speed() {
    return wallSeconds > 0 ? (double) Math.max(1, timedEvents) / wallSeconds : 0;
  }

  public double nanosPerEvent() {
    return 1e9 * wallSeconds / (double) Math.max(1, timedEvents);
  }

  /** Returns the share of processed events that were not undone. */
  public double committedShare() {
    long undone = processedEvents - committedEvents;
    return undone > 0 ? (double) timedEvents / (double) (timedEvents + undone) : 1;
  }

  /**
   * Returns the share that was undone. A whole process counts no events, so there it is the
   * kernel's own figure.
   */
  double undoneShare() {
    return 1
        - (committedEvents == 0 && kernelStats.get("committedShare") instanceof Number share
            ? share.doubleValue()
            : committedShare());
  }

  /**
   * Returns the share of WarpKit's events that ran with their state saved, or NaN if that is not
   * known.
   */
  double optimisticShare() {
    return kernelStats.get("savedEvents") instanceof Number saved
            && kernelStats.get("unsavedEvents") instanceof Number unsaved
        ? saved.doubleValue() / (saved.doubleValue() + unsaved.doubleValue())
        : Double.NaN;
  }

  public KernelChoice choice() {
    return new KernelChoice(kernel, options);
  }

  /** Returns whether {@link #threads} counts a federation's processes. */
  public boolean countsProcesses() {
    return kernel.equals(FederationSimulator.NAME);
  }

  /** Returns its threads in words, such as "2 threads" or "2 processes". */
  public String describeThreads() {
    return describeThreads(kernel, threads);
  }

  static String describeThreads(String kernel, int threads) {
    return kernel.equals(FederationSimulator.NAME)
        ? threads + (threads == 1 ? " process" : " processes")
        : Text.count(threads, "thread");
  }
}
