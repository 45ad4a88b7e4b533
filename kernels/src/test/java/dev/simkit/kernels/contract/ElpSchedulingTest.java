package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What ELP does beyond the contract: who runs which event, and when. */
@Timeout(300)
@Deterministic // Its handlers wait for and watch other threads, which changes no answer.
class ElpSchedulingTest {
  private static final String PARALLEL = "active-workers=all heavy=0us";

  @Test
  void randomModelsKeepTheirAnswerWhileSeveralThreadsRunEventsAtOnce() {
    SplittableRandom random = new SplittableRandom(2012);
    for (String options : ElpContractTest.FORCED) {
      for (RandomModelSpec.Wiring wiring : RandomModelSpec.Wiring.values()) {
        AtomicInteger overlaps = new AtomicInteger();
        for (int i = 0; i < 3; i++) {
          new RandomModelCase(RandomModelSpec.draw(random, 12, wiring, 60))
              .check(
                  new Setup("elp", 4, options),
                  delaying(overlaps),
                  RandomModelCase.Conditions.draw(random));
        }
        assertThat(overlaps)
            .as("events beside another, %s, %s", options, wiring)
            .hasPositiveValue();
      }
    }
  }

  /** Holds up some events, so that others overtake them, and counts those that run meanwhile. */
  private static RandomLp.Observer delaying(AtomicInteger overlaps) {
    AtomicInteger inside = new AtomicInteger();
    return (lp, time) -> {
      if (inside.getAndIncrement() > 0) {
        overlaps.incrementAndGet();
      }
      if (ThreadLocalRandom.current().nextInt(10) == 0) {
        LockSupport.parkNanos(100_000);
      }
      inside.decrementAndGet();
    };
  }

  @Test
  void theMasterRunsNoHeavyEventAndItsWorkersRunThemAtOnce() {
    Set<String> threads = ConcurrentHashMap.newKeySet();
    List<Gate> arrived = List.of(Gate.closed(), Gate.closed(), Gate.opened());
    Model model =
        tickers(
            3,
            200,
            lp -> {
              threads.add(Thread.currentThread().getName());
              arrived.get(lp.id()).open();
              arrived.forEach(Gate::pass);
            });
    run(3, "architecture=master " + PARALLEL, model);
    assertThat(threads).containsExactlyInAnyOrder("simkit-elp-1", "simkit-elp-2");
  }

  @Test
  void aDeeperSearchFindsTheSafeEventBehindAnUnsafeOne() {
    Gate gate = Gate.closed();
    Model model = ContractPart.newModel();
    model.add("slow", Actor.of(Actor.wakesAt(0), (lp, event) -> gate.pass()));
    model.add("near", Actor.of(Actor.wakesAt(1), Actor.IGNORES));
    model.add("far", Actor.of(Actor.wakesAt(2), (lp, event) -> gate.open()));
    model.channel(0, 1, 1).channel(1, 2, 2);
    assertThat(run(2, "algorithm=published search-depth=2", model).answer().events()).isEqualTo(3);
  }

  @Test
  void workersStopRunningAheadOfAnEventThatTakesLong() {
    Gate farAhead = Gate.closed();
    Model model = ContractPart.newModel().channelsBetweenAll(1_000_000).until(6251);
    BiConsumer<Actor, Event> stall =
        (lp, event) -> {
          farAhead.pass();
          pause(100_000_000);
        };
    BiConsumer<Actor, Event> hurry =
        (lp, event) -> {
          lp.say(lp.time());
          lp.post(
              lp.id(), lp.seen % 8 == 0 ? 1 : 0, 0); // so that 4,000 are within the first horizon
          if (lp.seen == 4000) {
            farAhead.open();
          }
        };
    model.add("slow", Actor.of(Actor.wakesAt(0), stall));
    model.add("fast", Actor.of(Actor.wakesAt(1), hurry));
    ObservedRun run = run(2, PARALLEL, model);
    assertThat(run.stat("peakEvents")).isBetween(4000L, 4200L);
    assertThat(run.answer().trace()).hasSize(50_000);
  }

  @Test
  void theEventLimitIsBrokenAtTheSameEventAsInTheSequentialRun() {
    Model model = ContractPart.newModel().channelsBetweenAll(1000);
    BiConsumer<Actor, Event> sendTwo =
        (lp, event) -> {
          lp.say(lp.seen);
          lp.post(lp.id(), 3, 0);
          lp.post(lp.id(), 5 + lp.id(), 0);
        };
    model.addAll("rabbit", 6, index -> new Actor(Actor.wakesAt(index), sendTwo));
    Answer sequential = Setup.SEQUENTIAL.run(Simulation.of(model).maxEvents(500)).answer();
    for (String options : ElpContractTest.FORCED) {
      Answer answer =
          new Setup("elp", 3, options).run(Simulation.of(model).maxEvents(500)).answer();
      assertThat(answer.error()).contains("event limit of 500");
      answer.mustHaveTrace(sequential.trace(), options);
    }
  }

  @Test
  void heavyEventsGoParallelWhileLightOnesDoNot() {
    Model model = ContractPart.newModel().channelsBetweenAll(1000).until(1000);
    BiConsumer<Actor, Event> handler =
        (lp, event) -> {
          if (event.kind() == Actor.ALARM) {
            pause(2_000_000);
          } else {
            lp.post(lp.id(), 1, 0);
            if (lp.time() % 100 == 0) {
              lp.alarm.set(1);
            }
          }
        };
    model.addAll("lp", 4, index -> new Actor(Actor.wakesAt(0), handler));
    ObservedRun run = run(2, "active-workers=all heavy=2ms", model);
    assertThat(run.answer().events()).isEqualTo(4040);
    assertThat(figure(run, "parallelShare")).isBetween(40.0 / 4040, 0.2);
  }

  @Test
  void thePublishedAlgorithmClaimsOneEventAtATimeAndTheDefaultSeveral() {
    assertThat(eventsPerClaim("algorithm=published")).isEqualTo(1);
    assertThat(eventsPerClaim(PARALLEL + " batch=8")).isBetween(2.0, 8.0);
  }

  /** One worker is held in the first event while the other finds every later one safe. */
  private static double eventsPerClaim(String options) {
    int lps = 3000;
    Gate gate = Gate.closed();
    Consumer<Actor> action =
        lp -> {
          if (lp.id() == 0) {
            gate.pass();
          } else if (lp.id() == lps - 1) {
            gate.open();
          }
        };
    return figure(run(2, options, tickers(lps, 1, action)), "eventsPerClaim");
  }

  @Test
  void aRunGoesSequentialWhileEventsAreLightAndParallelAgainWhenTheyAreHeavy() {
    long light = 100_000;
    AtomicInteger overlaps = new AtomicInteger();
    AtomicInteger inside = new AtomicInteger();
    Model model =
        tickers(
            4,
            light + 250,
            lp -> {
              if (lp.time() >= light) {
                overlaps.addAndGet(inside.getAndIncrement());
                pause(500_000);
                inside.decrementAndGet();
              }
            });
    ObservedRun run = run(2, "heavy=100us", model);
    assertThat(run.answer().events()).isEqualTo(4 * (light + 250));
    assertThat(figure(run, "meanActiveWorkers")).isStrictlyBetween(1.0, 2.0);
    assertThat(overlaps).hasPositiveValue();
  }

  @Test
  void oneThreadSearchesForNothingAndBuildsNoTable() {
    assertThat(run(1, "algorithm=published", tickers(4, 100, lp -> {})).report().kernelStats())
        .containsEntry("searchSeconds", 0.0)
        .containsEntry("tableSeconds", 0.0)
        .containsEntry("safeEventProbability", 1.0)
        .containsEntry("measuredSpeedup", 1.0);
  }

  @Test
  void theParallelPathAllocatesLessThanAByteForEachEvent() {
    for (String architecture : List.of("peer", "master")) {
      long[] allocated = new long[2]; // by the time 1,000 and by the time 4,000
      LongConsumer sampler =
          time -> {
            int sample = time < 4000 ? 0 : 1;
            if (time >= 1000 && allocated[sample] == 0) {
              allocated[sample] = bytesAllocatedByWorkers();
            }
          };
      Simulation simulation = Simulation.of(tickers(64, 4100, lp -> {})).progress(sampler);
      new Setup("elp", 2, PARALLEL + " architecture=" + architecture).run(simulation, List.of());
      assertThat(allocated[1] - allocated[0]).as(architecture).isBetween(0L, 64L * 3000);
      assertThat(allocated[0]).isPositive();
    }
  }

  private static long bytesAllocatedByWorkers() {
    Thread[] threads = new Thread[256];
    ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads, 0, Thread.enumerate(threads))
        .filter(thread -> thread.getName().startsWith("simkit-elp-"))
        .mapToLong(thread -> bean.getThreadAllocatedBytes(thread.getId()))
        .sum();
  }

  /** Returns LPs that act once a second, far apart in lookahead. */
  private static Model tickers(int lps, long end, Consumer<Actor> action) {
    Model model = ContractPart.newModel().channelsBetweenAll(1000).until(end);
    BiConsumer<Actor, Event> tick =
        (lp, event) -> {
          action.accept(lp);
          lp.post(lp.id(), 1, 0);
        };
    model.addAll("lp", lps, index -> new Actor(Actor.wakesAt(0), tick));
    return model;
  }

  /** Takes time without taking a core, so that a busy machine changes little. */
  private static void pause(long nanos) {
    long end = System.nanoTime() + nanos;
    for (long left = nanos; left > 0; left = end - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }

  private static ObservedRun run(int threads, String options, Model model) {
    ObservedRun run = new Setup("elp", threads, options).run(Simulation.of(model));
    assertThat(run.answer().error()).isNull();
    return run;
  }

  private static double figure(ObservedRun run, String name) {
    return (Double) run.report().kernelStats().get(name);
  }
}
