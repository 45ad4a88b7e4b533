package dev.simkit.kernels.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.RunPlan;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Models that are too large for a pilot. */
class LargeModelTest {
  private static final int LPS = 260_000;

  private static final class Quiet extends Lp {
    @Override
    protected void process(Event event) {}

    @Override
    protected void report(Results out) {
      if (self() % 10 != 3) {
        out.count("id", self());
      }
    }
  }

  private static Model model() {
    Model model = new Model();
    model.addAll("lp", LPS, index -> new Quiet());
    return model;
  }

  private static Quality halve(Model model) {
    RunPlan plan = RunPlan.of(Simulation.of(model));
    int[] partOf = Partitioning.automatic().assign(ModelProfile.withoutPilot(plan), 2);
    return Quality.of(plan.channels(), EventLoad.uniform(plan.channels()), partOf, 2);
  }

  @Test
  void aRingWithScatteredIdsIsCutInTwoPlaces() {
    Model model = model();
    for (int lp = 0; lp < LPS; lp++) {
      int next = (lp + 100_003) % LPS;
      model.channel(lp, next, 5).channel(next, lp, 5);
    }

    Quality quality = halve(model);

    assertThat(quality.cutChannels()).isEqualTo(4);
    assertThat(quality.imbalance()).isZero();
  }

  @Test
  void oneGreatComponentIsDividedThoughLooseLpsCouldFillAPart() {
    Model model = model();
    for (int lp = 1; lp < LPS - 10; lp++) {
      model.channel(lp - 1, lp, lp % 100 == 0 ? 1000 : 1);
    }

    Quality quality = halve(model);

    assertThat(quality.imbalance()).isLessThan(0.05);
    assertThat(quality.cutLookaheadTicks()).isEqualTo(1000);
  }

  @Test
  void itsResultsAreAMapByNameInOrderOfId() {
    Map<String, Map<String, Number>> results = Simulation.of(model()).run().results();

    assertThat(results.size()).isEqualTo(LPS / 10 * 9);
    assertThat(results.get("lp[259999]")).containsExactly(entry("id", 259_999L));
    assertThat(Stream.of("lp[3]", "lp[260000]", "other")).noneMatch(results::containsKey);
    assertThat(results.keySet().stream().limit(4))
        .containsExactly("lp[0]", "lp[1]", "lp[2]", "lp[4]");
  }

  @Test
  void theTimeOfBuildingItCountsAsSetUp() {
    Simulation simulation = Simulation.of(new Model());
    RunPlan.setBuildNanos(simulation, TimeUnit.HOURS.toNanos(1));

    assertThat(simulation.run().setupSeconds()).isGreaterThanOrEqualTo(3600);
  }
}
