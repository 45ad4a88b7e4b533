package dev.simkit.federation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Deterministic;
import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.RunPlan;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whatever goes wrong in one process ends all of them, in words that name it. */
@Timeout(60)
class FailureTest {
  private static Simulation apart(int lps, Consumer<ScriptedLp> action) {
    return Simulation.of(ScriptedLp.model(lps, action)).threads(1).option("partition", "block");
  }

  private static void allEnd(
      int size, IntFunction<Job> jobs, Class<? extends Throwable> type, String... words) {
    List<Ranks.Result> results = Ranks.local(size, jobs);
    for (Ranks.Result result : results) {
      assertThat(result.report()).isNull();
      assertThat(result.thrown()).isInstanceOf(type).hasMessageContainingAll(words);
    }
  }

  @Test
  void anotherSeedIsRefused() {
    allEnd(
        3,
        rank -> Ranks.job(apart(3, lp -> {}).until(5).seed(rank == 2 ? 8 : 7)),
        InputException.class,
        "rank 2: its seed is 8, but rank 0's is 7");
  }

  @Test
  void anotherSettingIsRefused() {
    RunPlan plan = RunPlan.of(apart(2, lp -> {}).until(5));
    allEnd(
        2,
        rank -> new Job(plan, Map.of("rate", rank + "Mbps"), getClass().getClassLoader()),
        InputException.class,
        "rank 1: its rate is 1Mbps, but rank 0's is 0Mbps");
  }

  @Test
  void aModelWithAnotherChannelIsRefused() {
    IntFunction<Model> model = rank -> ScriptedLp.model(2, lp -> {}).channel(rank, 1 - rank, 0);
    allEnd(
        2,
        rank -> Ranks.job(Simulation.of(model.apply(rank)).threads(1).until(5)),
        InputException.class,
        "rank 1: its model's hash is");
  }

  @Test
  void anErrorOfTheModelInOneProcessEndsAll() {
    Consumer<ScriptedLp> action =
        lp -> {
          if (lp.isAt(2, 4)) {
            throw new IllegalStateException("broken");
          }
        };
    allEnd(
        3,
        rank -> Ranks.job(apart(3, action)),
        ModelException.class,
        "rank 2: lp[2] failed at 4s",
        "broken");
  }

  private static final class Label {
    @SuppressWarnings("UnusedVariable")
    private final int number = 1;
  }

  private record Parcel(List<Label> labels) {}

  private record Doubling(int number) {
    Doubling {
      number *= 2;
    }
  }

  private static Job sending(Object payload) {
    return Ranks.job(
        apart(
            2,
            lp -> {
              if (lp.isAt(1, 2)) {
                lp.post(0, payload);
              }
            }));
  }

  @Test
  void aPayloadThatCannotTravelIsReportedByType() {
    allEnd(
        2,
        rank -> sending(new Parcel(List.of(new Label()))),
        ModelException.class,
        "rank 1: ",
        "a payload's " + Label.class.getName(),
        "cannot travel");
  }

  @Test
  void aRecordWhoseConstructorChangesItsValuesIsReportedByType() {
    allEnd(
        2,
        rank -> sending(new Doubling(1)),
        ModelException.class,
        Doubling.class.getName() + " cannot travel");
  }

  @Test
  @Deterministic
  void anInterruptOfOneProcessStopsAllWithAnIncompleteReport() {
    List<Ranks.Result> results =
        Ranks.local(
            3,
            rank -> {
              Thread caller = Thread.currentThread();
              Consumer<ScriptedLp> action =
                  lp -> {
                    if (lp.isAt(1, 3)) {
                      caller.interrupt();
                    }
                  };
              return Ranks.job(apart(3, action));
            });

    assertThat(results.get(0).report().stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(results.get(0).report().warnings()).containsExactly("rank 1 was interrupted");
    for (Ranks.Result result : results.subList(1, 3)) {
      assertThat(result.thrown())
          .isInstanceOf(UncheckedIOException.class)
          .hasMessage("rank 1: it was interrupted");
    }
  }
}
