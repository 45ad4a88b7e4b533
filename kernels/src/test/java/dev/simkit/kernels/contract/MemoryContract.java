package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Hashing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Memory follows what the model has pending, not how long it runs or how unevenly. */
interface MemoryContract extends ContractPart {
  int CHAIN = 100_000;

  /** As the manual states. */
  long BYTES_PER_THREAD = 3 << 20;

  /** Makes an LP that sends an event each second, from time 1, and never receives one. */
  static Supplier<Actor> source(int to, long events) {
    return Actor.of(
        Actor.wakesAt(1),
        (lp, event) -> {
          lp.post(to, 1, lp.seen);
          if (lp.seen < events) {
            lp.post(lp.id(), 1, 0);
          }
        });
  }

  static Model fastSourceAndSlowSink(long events) {
    Model model = ContractPart.newModel();
    BiConsumer<Actor, Event> slowHandler =
        (lp, event) -> {
          for (int i = 0; i < 50; i++) {
            lp.memo = Hashing.extend(lp.memo, event.a());
          }
        };
    int sink = model.add("sink", Actor.of(Actor.WAITS, slowHandler));
    return model.channel(model.add("source", source(sink, events)), sink, 1);
  }

  /** Returns a model in which every event of two LPs sends two, and a third LP does little. */
  static Model runaway() {
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    model.add("bystander", Actor.of(Actor.wakesAt(1), Actor.IGNORES));
    BiConsumer<Actor, Event> sendTwo =
        (lp, event) -> {
          lp.post(1, 1, 0);
          lp.post(2, 2, 0);
        };
    model.addAll("rabbit", 2, index -> new Actor(Actor.wakesAt(1), sendTwo));
    return model;
  }

  @Deterministic // Handlers call it, but no result depends on it.
  static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Returns the live heap in the middle of a run of 90,000 LPs, each with four neighbours. */
  static long heapOfATorus(Setup setup) {
    int side = 300;
    int lps = side * side;
    int[] offsets = {1, side, lps - 1, lps - side};
    Model model = ContractPart.newModel().until(40);
    AtomicLong bytes = new AtomicLong();
    BiConsumer<Actor, Event> passOn =
        (lp, event) -> {
          lp.post((lp.id() + offsets[(int) ((lp.time() / 10 + lp.id()) % 4)]) % lps, 10, 0);
          if (lp.time() >= 30 && bytes.compareAndSet(0, 1)) {
            bytes.set(liveBytes());
          }
        };
    model.addAll("lp", lps, index -> new Actor(Actor.wakesAt(index % 10), passOn));
    IntStream.range(0, 4 * lps)
        .forEach(i -> model.channel(i / 4, (i / 4 + offsets[i % 4]) % lps, 10));
    assertThat(setup.run(Simulation.of(model)).answer().events()).isEqualTo(4L * lps);
    assertThat(bytes).hasPositiveValue();
    return bytes.get();
  }

  @Test
  default void aZeroDelayChainOnOneLpRunsInCausalOrderAndBoundedMemory() {
    mustRunChain(1);
  }

  @Test
  default void aZeroDelayChainBetweenTwoLpsRunsInCausalOrderAndBoundedMemory() {
    mustRunChain(2);
  }

  @Test
  default void aModelThatRunsAwayGetsAnErrorNamingTheLimitAndTheBusiestSenders() {
    for (Setup setup : subject().setups()) {
      String error = setup.run(Simulation.of(runaway()).maxEvents(900)).answer().error();

      assertThat(error).as("the error of %s", setup).contains("event limit", "900", "rabbit[");
    }
  }

  @Test
  default void runningAheadDoesNotBreakAnEventLimitThatTheModelKeeps() {
    Agreement agreement =
        Agreement.of(subject().setups(), fastSourceAndSlowSink(3000), run -> run.maxEvents(100));

    assertThat(agreement.answer().count("sink", "seen")).isEqualTo(3000);
  }

  @Test
  default void aModelThatPassesTheEventLimitAndThenDrainsFailsAllTheSame() {
    Model model = ContractPart.newModel().channelsBetweenAll(1000);
    model.addAll(
        "lp",
        2,
        index ->
            new Actor(
                Actor.wakesAt(1),
                (lp, event) -> {
                  if (lp.seen < 2000) {
                    lp.post(index, 1, 0);
                    lp.post(1 - index, 5000, 0);
                  }
                }));
    for (Setup setup : subject().setups()) {
      assertThat(setup.run(Simulation.of(model).maxEvents(500)).answer().error())
          .as("the error of %s", setup)
          .contains("event limit of 500");
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  default void moreThreadsDoNotMultiplyMemory(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(subject().pausesInMemory(), "each process of a federation has a heap of its own");
    SmallHeap.TORUS.mustPass(
        IntStream.of(2, 4, 8, 64).mapToObj(subject()::partitionedAutomatically).toList(),
        folder.resolve("log"));
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  default void inASmallHeapAFastSourceFeedingASlowSinkCompletes(@TempDir Path folder)
      throws IOException, InterruptedException {
    SmallHeap.FAST_SOURCE.mustPass(subject().threadCounts(), folder.resolve("log"));
  }

  @Test
  default void inASmallHeapARunawayIsStoppedBeforeMemoryRunsOut(@TempDir Path folder)
      throws IOException, InterruptedException {
    SmallHeap.RUNAWAY.mustPass(subject().threadCounts(), folder.resolve("log"));
  }

  private void mustRunChain(int lps) {
    Model model = Actor.ring(ContractPart.newModel(), lps, 0, CHAIN);

    Answer answer = subject().onEachThreadCount(model).holdingAtMost(CHAIN / 2);

    assertThat(answer.events()).isEqualTo(CHAIN);
    assertThat(answer.lastEventTime()).hasValue(0);
  }
}
