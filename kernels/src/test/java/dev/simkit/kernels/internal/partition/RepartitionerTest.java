package dev.simkit.kernels.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Stretch;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepartitionerTest {
  private static final int LPS = 32;
  private static final long MOVE = 200_000;

  /** The whole ring is busy at first, and later only a quarter of it. */
  private static final class Site extends Lp {
    private long jobs;

    @Override
    protected void initialize() {
      send(self(), 0, 0);
    }

    @Override
    protected void process(Event event) {
      if (event.kind() == 0) {
        send(
            self(),
            now() < MOVE ? 100 : self() % (LPS / 2) == 0 || self() >= LPS / 4 ? 1000 : 10,
            0);
        if (++jobs % 50 == 0) {
          trace("job " + jobs);
          send((self() + 1) % LPS, 5000, 1);
        }
      }
    }
  }

  private static Model ring() {
    Model model = new Model().until(5_000_000);
    model.addAll("site", LPS, index -> new Site());
    IntStream.range(0, LPS).forEach(lp -> model.channel(lp, (lp + 1) % LPS, 5000));
    return model;
  }

  private static LoadHistory history(Run run, long... windowEnds) {
    run.initialize(run.pending::add);
    LoadHistory history = new LoadHistory(run.lps());
    history.open();
    for (long end : windowEnds) {
      run.timeline.aimAt(end, 0);
      new SequentialLoop(run, run.eventList("calendar", Calendar::new)).runStretch();
      history.close(end - run.timeline.time());
      run.timeline.setTime(end);
    }
    return history;
  }

  @Test
  void theSearchBalancesTheLoadBothBeforeAndAfterItHasMoved() {
    Run run = new Run(RunPlan.of(Simulation.of(ring())));
    LoadHistory history = history(run, MOVE, 2 * MOVE);
    Channels channels = run.plan().channels();
    MovingLoadSearch search =
        new MovingLoadSearch(history, channels, Models.profile(ring()).load(), 2);
    double half = (double) search.whole.events() / 2;
    assertThat(search.rate(Blocks.equal(LPS, 2)).busiestEvents()).isGreaterThan(1.6 * half);
    assertThat(search.best().busiestEvents()).isLessThan(1.15 * half);
  }

  /** The trigger goes by real time, so the run is slowed until it has had its chance. */
  @ParameterizedTest
  @ValueSource(strings = {"wai", "warp"})
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aKernelPartitionsAgainUnlessToldNotTo(String kernel) {
    List<TraceLine> expectedTrace = new ArrayList<>();
    List<TraceLine> trace = new ArrayList<>();
    String expected = Simulation.of(ring()).trace(expectedTrace::add).run().fingerprint();
    AtomicLong slept = new AtomicLong();
    LongConsumer slowDown =
        time -> {
          if (time > slept.get() + 50_000) {
            slept.set(time);
            LockSupport.parkNanos(5_000_000);
          }
        };
    Simulation simulation =
        Simulation.of(ring())
            .kernel(kernel)
            .threads(2)
            .option("pilot", "20000")
            .option("active-workers", "all");
    Report fixed =
        Simulation.of(ring()).kernel(kernel).threads(2).option("repartition", "off").run();
    Report moving = simulation.progress(slowDown).trace(trace::add).run();
    assertThat(trace).isEqualTo(expectedTrace);
    assertThat(List.of(fixed, moving)).extracting(Report::fingerprint).containsOnly(expected);
    assertThat(fixed.kernelStats()).doesNotContainKey("repartitions");
    assertThat((Long) moving.kernelStats().get("repartitions")).isPositive();
    assertThat(moving.stretches()).extracting(Stretch::kernel).containsExactly("pilot", kernel);
  }
}
