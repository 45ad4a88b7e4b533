package dev.simkit.kernels.internal.warp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.state.ObjectQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Which LPs WarpKit saves periodically, and what it cannot save that way. The random models test
 * the rollbacks.
 */
class PeriodicSavingTest {
  private static final int EVENTS = 20_000;

  private abstract static class Ticking extends Lp {
    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      tick();
      send(self(), 1, 0);
    }

    abstract void tick();
  }

  private static final class Table extends Ticking {
    private final long[] counts;

    Table(int size) {
      counts = new long[size];
    }

    @Override
    void tick() {
      counts[random().nextInt(counts.length)]++;
    }
  }

  private static final class Job {
    @SuppressWarnings("UnusedVariable") // It only makes the job mutable.
    long hops;
  }

  private static final class Growing extends Ticking {
    private final ObjectQueue<Job> jobs = new ObjectQueue<>();

    @Override
    void tick() {
      jobs.add(new Job());
      jobs.first().hops++;
    }
  }

  private static final class LooksUp extends Ticking {
    private final Map<Long, Long> seen = new HashMap<>();

    @Override
    void tick() {
      seen.merge(now() % 7, 1L, Long::sum);
    }
  }

  private static final class Iterates extends Ticking {
    private final Map<Long, Long> seen = new HashMap<>();

    @Override
    void tick() {
      seen.put(now() % 7, seen.isEmpty() ? 0 : seen.keySet().iterator().next());
    }
  }

  private record Request(long number) {}

  private static final class Asks extends Lp {
    private final List<Request> open = new ArrayList<>();

    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      if (event.hasPayload()) {
        answered(event.payload(Request.class));
      }
      open.add(new Request(now()));
      message(0).payload(open.get(0)).send(self(), 1);
    }

    void answered(Request request) {
      open.remove(request);
    }
  }

  private static final class AsksByIdentity extends Lp {
    private final List<Request> open = new ArrayList<>();

    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected void process(Event event) {
      if (event.hasPayload() && event.payload(Request.class) == open.get(0)) {
        open.clear();
      }
      open.add(new Request(now()));
      message(0).payload(open.get(0)).send(self(), 1);
    }
  }

  private static Simulation saving(Supplier<Lp> factory) {
    Model model = new Model().until(EVENTS + 1);
    model.add("lp", factory);
    return Simulation.of(model)
        .kernel("warp")
        .threads(1)
        .option("skip-safe", "off")
        .option("pilot", "0");
  }

  private static long figure(Report report, String name) {
    return (Long) report.kernelStats().get(name);
  }

  @Test
  void aSmallArrayIsComparedAndALargeOneCopiedSeldom() {
    assertThat(figure(saving(() -> new Table(64)).run(), "periodicLps")).isZero();
    Report large = saving(() -> new Table(100_000)).run();
    assertThat(figure(large, "periodicLps")).isOne();
    assertThat(figure(large, "stateCopies")).isBetween(1L, EVENTS / 20L);
  }

  @Test
  void anLpWhoseStateGrowsChangesOverDuringTheRunUnlessTheMethodIsFixed() {
    assertThat(figure(saving(Growing::new).run(), "periodicLps")).isOne();
    assertThat(
            figure(
                saving(Growing::new).until(200).option("state-saving", "incremental").run(),
                "periodicLps"))
        .isZero();
  }

  @Test
  void aFixedIntervalIsKept() {
    assertThat(
            figure(
                saving(() -> new Table(1))
                    .option("state-saving", "periodic")
                    .option("saving-interval", "100")
                    .run(),
                "stateCopies"))
        .isEqualTo(1 + EVENTS / 100);
  }

  @Test
  void certainEventsNeedNoCopy() {
    assertThat(
            figure(saving(LooksUp::new).until(500).option("skip-safe", "on").run(), "stateCopies"))
        .isZero();
  }

  @Test
  void aHashMapIsAcceptedUnlessTheModelIteratesOverOne() {
    assertThat(saving(LooksUp::new).run().warnings()).isEmpty();
    assertThatThrownBy(saving(Iterates::new)::run)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("Iterates.seen", "Iterates.tick", "hash order");
  }

  @Test
  void anEventThatSendsAPayloadNeverRunsAgainIfTheModelComparesIdentity() {
    assertThat(
            figure(
                saving(Asks::new).until(101).option("saving-interval", "1000").run(),
                "stateCopies"))
        .isOne();
    assertThat(
            figure(
                saving(AsksByIdentity::new).until(101).option("saving-interval", "1000").run(),
                "stateCopies"))
        .isEqualTo(100);
  }

  @Test
  void theIntervalIsTheSquareRootRuleWithinItsLimits() {
    SavingInterval interval = new SavingInterval();
    interval.copied(50 * 800, 99_200);
    assertThat(interval.best(0)).as("a copy then costs 4 ns an event").isEqualTo(10_000);
    for (int i = 0; i < 9; i++) {
      interval.coasted(50 * 10, 10);
    }
    assertThat(interval.best(0)).as("the root of 2 x 800 x 10,000").isEqualTo(4000);
  }
}
