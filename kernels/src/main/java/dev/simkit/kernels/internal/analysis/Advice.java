package dev.simkit.kernels.internal.analysis;

import dev.simkit.api.Tick;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.partition.Quality;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Says in plain sentences what an {@link Analysis} means for a run on its threads. */
public final class Advice {
  /** Below this, a run is over in less time than the JVM takes to compile a kernel. */
  private static final long FEW_EVENTS = 1_000_000;

  private static final double HIGH_IMBALANCE = 0.1;
  private static final double HIGH_CROSSING_SHARE = 0.1;

  /** A replay that reaches less of what its balance allows is held up by dependencies. */
  private static final double LOW_EFFICIENCY = 0.8;

  private final Analysis analysis;
  private final Analysis.Projection chosen;
  private final Tick tick;
  private final List<String> sentences = new ArrayList<>();

  private Advice(Analysis analysis, Tick tick) {
    this.analysis = analysis;
    this.chosen = analysis.chosen();
    this.tick = tick;
  }

  public static List<String> on(Analysis analysis, Tick tick) {
    if (analysis.events() == 0) {
      return List.of("No event ran, so there is nothing to speed up.");
    }
    Advice advice = new Advice(analysis, tick);
    advice.onCriticalPath();
    advice.onBalance();
    advice.onCut();
    advice.onLoops();
    if (analysis.events() < FEW_EVENTS) {
      advice.add("Unless its events are slow, so short a run will not win back a parallel set-up.");
    }
    return List.copyOf(advice.sentences);
  }

  private void onCriticalPath() {
    Analysis.HotLp hottest = analysis.hottest().get(0);
    double potential = analysis.potentialParallelism();
    add(
        "The critical path allows a speedup of at most "
            + figure(potential)
            + (potential < chosen.workers() ? ", so some workers must idle." : "."));
    if (2 * hottest.events() > analysis.criticalPathEvents() && potential < 8 * chosen.workers()) {
      add(
          "The LP %s runs %s of the events, which alone caps the speedup at %s; splitting it would lift that cap."
              .formatted(
                  hottest.name(),
                  percent((double) hottest.events() / (double) analysis.events()),
                  figure((double) analysis.events() / (double) hottest.events())));
    }
  }

  private void onBalance() {
    double allowed = chosen.workers() / (1 + chosen.imbalance());
    if (chosen.imbalance() > HIGH_IMBALANCE) {
      add(
          "The busiest of %s workers has %s more events than the mean, which caps the speedup at %s. %s"
              .formatted(chosen.workers(), percent(chosen.imbalance()), figure(allowed), remedy()));
    }
    if (chosen.speedup() < LOW_EFFICIENCY * Math.min(allowed, analysis.potentialParallelism())) {
      add(
          "Workers often wait for each other, as they are not busy at the same time: the projected speedup is %s where balance allows %s. The tas kernel moves work to idle workers."
              .formatted(figure(chosen.speedup()), figure(allowed)));
    }
  }

  private String remedy() {
    OptionalDouble predicted = analysis.partition().pilotImbalance();
    if (predicted.isEmpty()) {
      return "This partition was made without weights from a pilot.";
    }
    return predicted.getAsDouble() < chosen.imbalance() / 2
        ? "The load moved after the pilot; the tas kernel follows it."
        : "The model has no more even division that spares its short channels and busy LPs.";
  }

  private void onCut() {
    if (chosen.crossingShare() > HIGH_CROSSING_SHARE) {
      add(
          "%s of the events pass between workers, and each of those costs more than a local one."
              .formatted(percent(chosen.crossingShare())));
    }
    long ticks = analysis.partition().quality().cutLookaheadTicks();
    double perWorker = analysis.eventsIn(ticks) / chosen.workers();
    if (ticks == 0) {
      add(
          "There is no lookahead between some workers, so conservative kernels must run them in lockstep. Declare channels with their true delays, or use the warp kernel.");
    } else if (ticks != EventKey.NEVER) {
      add(
          "The least lookahead between workers, %s, holds about %s events for each: %s"
              .formatted(
                  tick.format(ticks),
                  figure(perWorker),
                  perWorker < Quality.EVENTS_PER_EXCHANGE
                      ? "so few that they will mostly be keeping in step. Use fewer threads, or try the warp kernel."
                      : "enough for a conservative kernel such as tas."));
    }
  }

  private void onLoops() {
    analysis.loops().shortest().stream()
        .filter(loop -> !loop.lps().isEmpty() && analysis.eventsIn(loop.lookaheadTicks()) < 1)
        .findFirst()
        .ifPresent(
            loop ->
                add(
                    "The loop %s has a lookahead of only %s, less than the mean gap between events. Its LPs cannot usefully run apart; a longer delay on it would free them."
                        .formatted(loop.route(), tick.format(loop.lookaheadTicks()))));
  }

  private void add(String sentence) {
    sentences.add(sentence);
  }

  private static String figure(double value) {
    return String.format(Locale.ROOT, value < 100 ? "%.1f" : "%,.0f", value);
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
