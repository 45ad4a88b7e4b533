package dev.simkit.experiments.internal.workload;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.ticks.TickCheck;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a run's answer, as the user typed it. The kernel and threads are no part of it.
 *
 * @param scenario a built-in name or a file
 * @param end a duration, or null for the scenario's own; likewise {@code warmUp}
 * @param maxEvents the limit on pending events, or null for the default
 */
public record Workload(
    String scenario,
    Map<String, String> settings,
    long seed,
    @JsonSetter(nulls = Nulls.SET) @Nullable String end,
    @JsonSetter(nulls = Nulls.SET) @Nullable String warmUp,
    @JsonSetter(nulls = Nulls.SET) @Nullable Long maxEvents) {

  public static Workload of(String scenario) {
    return new Workload(scenario, Map.of(), 1, null, null, null);
  }

  public Workload with(String key, String value) {
    Map<String, String> changed = new LinkedHashMap<>(settings);
    changed.put(key, value);
    return new Workload(scenario, changed, seed, end, warmUp, maxEvents);
  }

  public Workload seeded(long newSeed) {
    return new Workload(scenario, settings, newSeed, end, warmUp, maxEvents);
  }

  public Workload until(String newEnd) {
    return new Workload(scenario, settings, seed, newEnd, warmUp, maxEvents);
  }

  /**
   * Builds the model and checks every value.
   *
   * @throws InputException for an unknown scenario or key, or a bad value
   */
  public Experiment prepare() {
    Scenario found = Scenarios.find(scenario);
    Settings parameters = Settings.of(settings, seed);
    long start = System.nanoTime();
    Model model = found.build(parameters);
    long buildNanos = System.nanoTime() - start;
    parameters.rejectUnknown();
    TickCheck.requireOfSettings(found, parameters, model.tick());
    if (end != null) {
      model.until(ticks("--end", end, model));
    }
    if (warmUp != null) {
      long ticks = ticks("--warm-up", warmUp, model);
      long endTicks = model.endTime().orElse(Long.MAX_VALUE);
      if (ticks > 0 && ticks >= endTicks) {
        throw new InputException(
            "--warm-up must be shorter than the run (%s), but got %s"
                .formatted(model.tick().format(endTicks), warmUp));
      }
      model.warmUp(ticks);
    }
    if (maxEvents != null && maxEvents < 1) {
      throw new InputException("--max-events must be at least 1, but got " + maxEvents);
    }
    return new Experiment(this, found, model, parameters, buildNanos);
  }

  private static long ticks(String option, String duration, Model model) {
    try {
      return model.tick().parse(duration);
    } catch (InputException e) {
      throw new InputException(option + ": " + e.getMessage(), e);
    }
  }
}
