package dev.simkit.kernels.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.Timer;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.partition.Models;
import dev.simkit.kernels.internal.partition.Models.Ticker;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzerTest {
  /** Passes tokens on; the first LP of a ring starts one. */
  static final class Relay extends Lp {
    private final int next;
    private final boolean starts;

    Relay(int next, boolean starts) {
      this.next = next;
      this.starts = starts;
    }

    @Override
    protected void initialize() {
      if (starts) {
        send(self(), 0, 0);
      }
    }

    @Override
    protected void process(Event event) {
      send(next, 10, 0);
    }
  }

  /** Ticks, and each time puts off a timer that therefore never fires. */
  static final class TimerResetter extends Lp {
    private final Timer timeout = timer(1);

    @Override
    protected void initialize() {
      send(self(), 0, 0);
    }

    @Override
    protected void process(Event event) {
      send(self(), 10, 0);
      timeout.set(25);
    }
  }

  /** Returns rings of four LPs with one token each, which makes 1,000 steps. */
  private static Model rings(int count) {
    Model model = new Model().until(10_000);
    model.addAll("lp", 4 * count, i -> new Relay(i / 4 * 4 + (i + 1) % 4, i % 4 == 0));
    for (int lp = 0; lp < model.size(); lp++) {
      model.channel(lp, lp / 4 * 4 + (lp + 1) % 4, 10);
    }
    return model;
  }

  private static Analysis analyze(Model model, String partition) {
    Simulation simulation = Simulation.of(model).threads(2).option("partition", partition);
    return new Analyzer(RunPlan.of(simulation)).run();
  }

  private static String advice(Analysis analysis) {
    return String.join(" ", Advice.on(analysis, Tick.PICOSECOND));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 64})
  void independentEqualChainsHaveAParallelismOfTheirNumber(int chains) {
    Analysis analysis = analyze(rings(chains), "auto");
    assertThat(analysis.events()).isEqualTo(1000L * chains);
    assertThat(analysis.criticalPathEvents()).isEqualTo(1000);
    assertThat(analysis.potentialParallelism()).isEqualTo(chains);
  }

  @Test
  void sourcesThatShareASinkAreLimitedByIt() {
    Model model = new Model().until(1000);
    model.add("sink", () -> new Ticker(1000, 1, 0));
    model.addAll("source", 3, i -> new Ticker(0, 10, 1, 0));
    Analysis analysis = analyze(model, "auto");
    assertThat(analysis.criticalPathEvents()).isEqualTo(1 + 300); // one tick, then all of the sink
    assertThat(analysis.hottest().get(0)).isEqualTo(new Analysis.HotLp("sink", 300));
    assertThat(advice(analysis)).contains("sink runs 50% of the events", "no lookahead");
  }

  @Test
  void aCancelledTimerIsNoEvent() {
    Model model = new Model().until(1000);
    model.add("lp", TimerResetter::new);
    assertThat(analyze(model, "auto").criticalPathEvents()).isEqualTo(100);
  }

  @Test
  void theProjectionGrowsWithTheWorkersUntilEachChainHasOne() {
    List<Analysis.Projection> projections = analyze(rings(8), "block").projections();
    assertThat(projections).extracting(p -> p.workers()).containsExactly(2, 4, 8, 16, 32, 64);
    assertThat(projections).extracting(p -> p.speedup()).containsExactly(2d, 4d, 8d, 8d, 8d, 8d);
  }

  @Test
  void aChainDealtOutAmongWorkersIsBalancedButNoFaster() {
    Analysis analysis = analyze(rings(1), "round-robin");
    assertThat(analysis.chosen()).isEqualTo(new Analysis.Projection(2, 1, 0, 0.999));
    assertThat(analysis.partition().quality().cutEvents()).isEqualTo(999);
    assertThat(advice(analysis)).contains("at most 1.0", "100% of the events pass between");
  }

  @Test
  void aLoadThatMovesAfterThePilotIsPointedOut() {
    Model model = new Model().until(200_000);
    model.addAll("lp", 4, i -> new Ticker(0, 10, 0));
    model.add("late", () -> new Ticker(100_000, 1, 0));
    assertThat(advice(analyze(model, "auto"))).contains("The load moved after the pilot");
  }

  @Test
  void theShortestLoopsAreNamedInOrder() {
    Model model = Models.tickers(10, 10, 10, 10, 10).until(100);
    model.channel(0, 1, 100).channel(1, 0, 200).channel(1, 4, 0);
    model.channel(2, 4, 1).channel(4, 3, 0).channel(3, 2, 0).channel(4, 2, 50);
    Analysis analysis = analyze(model, "auto");
    assertThat(analysis.loops().exhaustive()).isTrue();
    assertThat(analysis.loops().shortest())
        .containsExactly(
            new Loops.Loop(1, List.of("lp[2]", "lp[4]", "lp[3]")),
            new Loops.Loop(300, List.of("lp[0]", "lp[1]")));
    assertThat(advice(analysis)).contains("The loop lp[2] > lp[4] > lp[3] > lp[2]");
  }

  @Test
  void aModelWithNoLpsHasNothingToSpeedUp() {
    Analysis analysis = analyze(new Model(), "auto");
    assertThat(analysis.potentialParallelism()).isEqualTo(1);
    assertThat(advice(analysis)).startsWith("No event ran");
  }

  @Test
  void aFailureIsReportedAsByARun() {
    Model model = new Model();
    model.add("lost", () -> new Ticker(5, 1, 0, 7));
    assertThatThrownBy(() -> analyze(model, "auto"))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("lost");
  }

  @Test
  void anInterruptEndsAnEndlessModelWithTheFiguresSoFar() {
    Model model = new Model();
    model.add("clock", () -> new Ticker(0, 1, 0));
    Simulation simulation = Simulation.of(model).progress(t -> Thread.currentThread().interrupt());
    Analysis analysis = new Analyzer(RunPlan.of(simulation)).run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(analysis.complete()).isFalse();
    assertThat(analysis.events()).isPositive();
  }
}
