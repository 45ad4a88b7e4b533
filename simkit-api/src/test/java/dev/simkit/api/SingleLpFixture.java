package dev.simkit.api;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.ObservationSummary;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.internal.StatisticSink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One LP with a clock that a test moves by hand, so that no kernel is needed. */
final class SingleLpFixture implements StatisticSink {
  final Lp lp =
      new Lp() {
        @Override
        protected void process(Event event) {
          handler.accept(event);
        }
      };
  // What the last report gave beside its figures.
  final Map<String, ObservationSummary> summaries = new LinkedHashMap<>();
  final Map<String, List<TimeSeries.Point>> series = new LinkedHashMap<>();
  final List<String> warnings = new ArrayList<>();
  private final Executor executor;
  private Consumer<Event> handler = event -> {};

  SingleLpFixture(String name, long seed, long warmUpTicks) {
    Model model = new Model(Tick.SECOND).warmUp(warmUpTicks);
    model.add(name, () -> lp);
    RunPlan plan = RunPlan.of(Simulation.of(model).seed(seed));
    executor = new Executor(plan);
    // Adopted but never initialised, so that a test may still add timers and statistics.
    executor.adopt(Lps.build(plan, 0));
  }

  SingleLpFixture() {
    this("lp", 1, 0);
  }

  void start() {
    Lps.initialize(lp, executor);
  }

  void advanceTo(long time) {
    lp.send(0, time - lp.now(), 0);
    run(pending() - 1);
  }

  int pending() {
    return executor.outbox().size();
  }

  /** Runs the earliest of the events that the LP has sent itself. */
  void step(Consumer<Event> newHandler) {
    Outbox events = executor.outbox();
    int earliest = 0;
    for (int i = 1; i < events.size(); i++) {
      earliest = events.precedes(i, events, earliest) ? i : earliest;
    }
    handler = newHandler;
    run(earliest);
    handler = event -> {};
  }

  long fingerprint() {
    return Lps.fingerprint(lp);
  }

  Map<String, Number> report() {
    Map<String, Number> figures = new LinkedHashMap<>();
    Results results =
        new Results() {
          @Override
          public void count(String name, long value) {
            figures.put(name, value);
          }

          @Override
          public void value(String name, double value) {
            figures.put(name, value);
          }

          @Override
          public void total(String name, long amount) {
            figures.put(name, amount);
          }
        };
    warnings.clear();
    Lps.report(lp, executor, lp.now(), results, this);
    return figures;
  }

  @Override
  public void summary(int id, String name, ObservationSummary summary) {
    summaries.put(name, summary.copy());
  }

  @Override
  public void series(int id, String name, List<TimeSeries.Point> points) {
    series.put(name, points);
  }

  @Override
  public void warning(int id, String text) {
    warnings.add(text);
  }

  private void run(int index) {
    Outbox events = executor.outbox();
    EventBlock taken = new EventBlock(1);
    taken.set(0, events, index);
    events.set(index, events, events.size() - 1);
    events.truncate(events.size() - 1);
    if (!executor.execute(lp, taken, 0)) {
      throw new AssertionError(executor.outputs().get(0).failure());
    }
  }
}
