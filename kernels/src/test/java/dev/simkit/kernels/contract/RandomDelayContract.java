package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Distribution;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.Tick;
import dev.simkit.api.Timer;
import java.util.List;
import org.junit.jupiter.api.Test;

/** No draw of a random delay ends a run, and a distribution is a value like any other. */
interface RandomDelayContract extends ContractPart {
  @Test
  default void aDelayUnderATickIsRoundedAndOnePastTheLargestTimeNeverEnds() {
    // From a thousandth of a tick, with one draw in thirteen past the largest time.
    Distribution wild = Distribution.pareto(0.05, 0.001);
    long late = Long.MAX_VALUE / 2;
    Model model = ContractPart.newModel().channelsBetweenAll(0);
    model.addAll(
        "lp",
        6,
        index ->
            new Actor(
                Actor.wakesAt(late),
                (lp, event) -> {
                  // Half of these fit a long, but not all of those fit the time that is left.
                  long delay =
                      index < 3 ? wild.ticks(lp.stream()) : lp.stream().exponentialTicks(late);
                  lp.say(delay == 0 ? "now" : delay == Long.MAX_VALUE ? "never" : "later");
                  if (index % 2 == 0) {
                    lp.post(index, delay, 0);
                  } else {
                    lp.alarm.set(delay);
                  }
                }));

    Answer answer = Agreement.of(subject().threadCounts(), model, run -> run).answer();

    assertThat(answer.stopReason()).isEqualTo(StopReason.DRAINED);
    assertThat(answer.lines()).contains("now", "later").filteredOn("never"::equals).hasSize(6);
  }

  @Test
  default void theErrorOfAnyOtherConversionNamesTheFormInTicks() {
    for (double seconds : new double[] {0.4, 1e19}) {
      Model model = ContractPart.newModel();
      model.add(
          "lp",
          Actor.of(Actor.wakesAt(1), (lp, event) -> lp.post(0, Tick.SECOND.seconds(seconds), 0)));

      assertThat(subject().apart(2, "").run(Simulation.of(model)).answer().error())
          .contains("Distribution.ticks(random())");
    }
  }

  @Test
  default void anImpossibleArgumentIsAnErrorThatNamesTheCall() {
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    model.add("later", Actor.of(Actor.wakesAt(8), (lp, event) -> lp.stream().normal(5, -1)));
    model.add("sooner", Actor.of(Actor.wakesAt(7), (lp, event) -> lp.stream().chance(30)));

    assertThat(subject().everywhere(model).answer().error())
        .startsWith("sooner failed at 7s")
        .endsWith("the probability of chance must be from 0 to 1, but got 30.0");
  }

  @Test
  default void anImpossibleArgumentOnAWrongStateIsUndone() {
    Answer answer =
        subject()
            .withStraggler(
                gate -> {
                  Model model = ContractPart.newModel();
                  model.add("late", RollbackContract.late(gate, lp -> lp.post(1, 1, 0)));
                  model.add(
                      "eager",
                      Actor.of(
                          Actor.wakesAt(9),
                          (lp, event) -> {
                            gate.open();
                            lp.say(lp.stream().chance(lp.time() == 9 && lp.seen == 1 ? 30 : 1));
                          }));
                  return model;
                });

    assertThat(answer.lines()).containsExactly("true", "true");
  }

  @Test
  default void distributionsAndEndlessDelaysPassBetweenLpsAndThroughCheckpoints() {
    Answer unbroken = Agreement.of(subject().threadCounts(), traders(), run -> run).answer();

    assertThat(unbroken.events()).isGreaterThan(100);
    assertThat(unbroken.count("trader[1]", "waiting")).isEqualTo(1);
    ObservedRun resumed =
        Legs.on(subject().apart(2, ""), 40, 170).throughFiles(() -> Simulation.of(traders()));
    resumed.mustGive(unbroken);
    assertThat(resumed.report().warnings()).noneMatch(warning -> warning.contains("Trader"));
  }

  static Model traders() {
    Model model = ContractPart.newModel().channelsBetweenAll(1).until(300);
    model.addAll("trader", 3, index -> new Trader());
    return model;
  }

  /** Keeps the distribution that it was sent last, and sends on a new one. */
  final class Trader extends Lp {
    private static final Distribution KIND = Distribution.weighted(1, 1, 1, 1);

    private final Timer failure = timer(1);
    private Distribution gap = Distribution.constant(0);

    @Override
    protected void initialize() {
      failure.set(Long.MAX_VALUE);
      trade();
    }

    @Override
    protected void process(Event event) {
      trade();
      gap = event.payload(Distribution.class);
    }

    private void trade() {
      double size = random().uniform(1, 4);
      Distribution next =
          List.of(
                  Distribution.lognormal(size, 1),
                  Distribution.zipf(5, size).times(2),
                  Distribution.empirical(size, 2 * size),
                  Distribution.weighted(size, 0, 1))
              .get((int) KIND.sample(random()));
      int neighbour = (self() + 1) % 3;
      message(0).payload(next).send(neighbour, gap.plus(1).ticks(random()));
      message(0).payload(next).send(neighbour, Long.MAX_VALUE);
    }

    @Override
    protected void report(Results out) {
      out.count("waiting", failure.isSet() ? 1 : 0);
    }
  }
}
