package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.Stretch;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The part of {@link FederationContractTest} that every build can afford. */
class FederationSampleTest {
  private static final List<Setup> SETUPS =
      List.of(
          new Setup("ranks", 2, "pilot=0 partition=round-robin protocol=null"),
          new Setup("ranks", 3, "pilot=0 partition=block protocol=conditional"),
          new Setup("ranks", 2, "pilot=0 each=2 cluster=off channel-capacity=1"));

  @ParameterizedTest
  @EnumSource(RandomModelSpec.Wiring.class)
  void randomModelsGiveTheReferenceAnswerUnderEachProtocol(RandomModelSpec.Wiring wiring) {
    SplittableRandom random = new SplittableRandom(wiring.name().hashCode());
    for (Setup setup : SETUPS) {
      new RandomModelCase(RandomModelSpec.draw(random, 7, wiring, 100))
          .check(setup, RandomLp.Observer.NONE, RandomModelCase.Conditions.USUAL);
    }
  }

  @Test
  void everyAcceptedValueCrossesWholeAndAListAsACopy() {
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    model.add(
        "sender",
        Actor.of(
            lp -> {
              lp.draft().payload(AcceptedClasses.values()).send(1, 1);
              lp.draft().payload(new AcceptedClasses.Data(1, Arrays.asList(2, 3))).send(1, 2);
            },
            Actor.IGNORES));
    model.add(
        "receiver",
        Actor.of(
            Actor.WAITS,
            (lp, event) ->
                lp.say(
                    event
                        .payload(Object.class)
                        .equals(
                            lp.time() == 1
                                ? AcceptedClasses.values()
                                : new AcceptedClasses.Data(1, List.of(2, 3))))));

    Answer answer = SETUPS.get(0).run(Simulation.of(model)).answer();
    assertThat(answer.error()).isNull();
    assertThat(answer.lines()).containsExactly("true", "true");
  }

  @Test
  void linesFromTheFirstPhaseAreMergedUpToTheFirstLpThatFails() {
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    model.addAll(
        "lp",
        6,
        index ->
            new Actor(
                lp -> {
                  lp.say("hello " + index);
                  lp.post(index, 2 - index, 0);
                },
                Actor.IGNORES));
    Answer answer = Agreement.of(SETUPS, model, UnaryOperator.identity()).answer();
    assertThat(answer.error()).startsWith("lp[3] failed in initialize()");
    assertThat(answer.lines()).containsExactly("hello 0", "hello 1", "hello 2", "hello 3");
  }

  @Test
  void statisticsAreMergedOverProcessesAsTheyAreInOne() {
    StatisticsContract.mustMatch(
        SETUPS.get(0).run(Simulation.of(StatisticsContract.meters())).report(),
        Simulation.of(StatisticsContract.meters()).run());
  }

  @Test
  void distributionsTravelBetweenProcesses() {
    Agreement agreement =
        Agreement.of(SETUPS.subList(0, 1), RandomDelayContract.traders(), UnaryOperator.identity());
    assertThat(agreement.answer().error()).isNull();
  }

  @Test
  void anInterruptDuringTheSetUpGivesAReportWithNoEvents() {
    mustStopAtTheNextLp(SETUPS.get(0));
  }

  @Deterministic // Its factory interrupts the run.
  static void mustStopAtTheNextLp(Setup setup) {
    Thread rankZero = Thread.currentThread();
    AtomicLong built = new AtomicLong();
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    model.addAll(
        "lp",
        6,
        index -> {
          if (Thread.currentThread().equals(rankZero) && built.incrementAndGet() == 3) {
            rankZero.interrupt();
          }
          return new Actor(Actor.wakesAt(1), Actor.IGNORES);
        });

    Report report = setup.applyTo(Simulation.of(model)).run();

    assertThat(Thread.interrupted()).as("the interrupt stays set").isTrue();
    assertThat(report.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(report.committedEvents()).isZero();
    assertThat(built).hasValue(3);
  }

  @Test
  void eventsPerVisitCountsEveryRanksEventsButNotThePilots() {
    Model model = Actor.ring(ContractPart.newModel(), 4, 1, 1 << 20).until(1000);
    Report report = new Setup("ranks", 2, "pilot=100").run(Simulation.of(model)).report();
    Stretch pilot = report.stretches().get(0);
    long visits = (Long) report.kernelStats().getOrDefault("visits", 0L);

    assertThat(pilot.isPilot()).isTrue();
    assertThat(report.kernelStats())
        .containsEntry("eventsPerVisit", (double) (1000 - pilot.events()) / (double) visits);
  }

  @Test
  void aRunawayIsNamedByTheProcessThatHoldsIt() {
    ObservedRun run = SETUPS.get(1).run(Simulation.of(MemoryContract.runaway()).maxEvents(900));
    assertThat(run.answer().error()).contains("event limit", "900", "rabbit[");
  }

  @Test
  void aZeroDelayChainCrossesBetweenProcessesInOrder() {
    Model model = Actor.ring(ContractPart.newModel(), 3, 0, 500);
    assertThat(Agreement.of(SETUPS, model, UnaryOperator.identity()).answer().events())
        .isEqualTo(500);
  }

  @Test
  void theBoundNeverPassesATokenInTransit() {
    int hops = 3000;
    for (Setup setup : SETUPS) {
      AtomicLong reached = new AtomicLong();
      Model model = ContractPart.newModel().channelsBetweenAll(1);
      BiConsumer<Actor, Event> pass =
          (lp, event) -> {
            reached.setRelease(lp.time());
            if (lp.time() < hops) {
              lp.post((lp.id() + 1) % 3, 1, 0);
            }
          };
      model.addAll("lp", 3, index -> new Actor(index == 0 ? Actor.wakesAt(1) : Actor.WAITS, pass));
      LongConsumer listener =
          time -> assertThat(reached.get() == hops || time <= reached.get() + 1).isTrue();
      Simulation simulation = Simulation.of(model).progress(listener);
      Setup noPilot = new Setup("ranks", setup.threads(), setup.options() + " partition=block");
      assertThat(noPilot.run(simulation).answer().events()).isEqualTo(hops);
    }
  }

  @ParameterizedTest
  @EnumSource(RandomModelSpec.Wiring.class)
  void checkpointsPassBetweenFederationsAndOtherKernels(RandomModelSpec.Wiring wiring) {
    SplittableRandom random = new SplittableRandom(wiring.name().length());
    Supplier<Setup> others =
        () ->
            random.nextBoolean()
                ? SETUPS.get(random.nextInt(SETUPS.size()))
                : KernelUnderTest.anyKernel(random);
    new RandomModelCase(RandomModelSpec.draw(random, 7, wiring, 100))
        .checkInLegs(
            SETUPS.get(random.nextInt(SETUPS.size())),
            others,
            true,
            RandomLp.Observer.NONE,
            random);
  }
}
