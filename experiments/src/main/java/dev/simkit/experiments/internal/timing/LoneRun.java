package dev.simkit.experiments.internal.timing;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Interruption;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.ModelLoader;
import dev.simkit.experiments.internal.workload.Scenarios;
import java.util.Optional;

/**
 * The answer of a run from fresh static fields. The timed runs of one JVM share theirs, as fresh
 * classes would never be compiled in time, so they must be shown to give this answer too.
 *
 * @param variable names a static field that can change
 */
public record LoneRun(String scenario, String fingerprint, String variable) {
  /**
   * Makes a trial's run on CelKit, and returns nothing if no static field can change its answer.
   *
   * @throws ModelException if a second run, after the first, does not give that answer
   */
  public static Optional<LoneRun> of(Configuration configuration) {
    Trial trial = configuration.trial();
    if (ModelLoader.isShared(Scenarios.find(trial.workload().scenario()).getClass())) {
      return Optional.empty();
    }
    ModelLoader loader = new ModelLoader();
    Optional<String> first = fingerprint(trial, loader);
    if (first.isEmpty()) {
      return Optional.empty(); // Each configuration's own run will report the failure.
    }
    // The second run refuses most such models before any JVM has been warmed up for them.
    Optional<String> second = fingerprint(trial, loader);
    Optional<LoneRun> alone =
        loader
            .variableStatic()
            .map(name -> new LoneRun(configuration.scenario(), first.get(), name));
    if (alone.isPresent() && !second.equals(first)) {
      throw alone.get().refusal();
    }
    return alone;
  }

  /** Throws a {@link ModelException} if a timed run gave another answer. */
  public void requireSameAnswer(TimedRun run) {
    if (!run.fingerprint().equals(fingerprint)) {
      throw refusal();
    }
  }

  private ModelException refusal() {
    return new ModelException(
        "cannot compare %s: timed runs share their static fields, and a run that follows another does not give the answer of a run alone; %s is static and can change; keep such data in the LPs, or in objects that build() makes"
            .formatted(scenario, variable));
  }

  private static Optional<String> fingerprint(Trial trial, ModelLoader loader) {
    KernelChoice kernel = KernelChoice.parse(KernelSelection.CALENDAR_QUEUE);
    try {
      String fingerprint =
          loader.run(
              trial.workload(),
              built -> trial.span().applyTo(built.simulation(kernel, 1)).run().fingerprint());
      Interruption.check();
      return Optional.of(fingerprint);
    } catch (ModelException failed) {
      return Optional.empty();
    }
  }
}
