package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Event;
import dev.simkit.api.Histogram;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.PausedRun;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tally;
import dev.simkit.api.TimeSeries;
import dev.simkit.api.TimeWeighted;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/**
 * What a report holds beside each LP's own figures is the same, bit for bit, however it was run.
 */
interface StatisticsContract extends ContractPart {
  @Test
  default void mergedStatisticsAndSeriesDependOnNoPartitionOrCheckpoint() {
    ObservedRun sequential = Setup.SEQUENTIAL.run(Simulation.of(meters()));
    Report expected = sequential.report();
    DoubleSummaryStatistics all =
        sequential.answer().lines().stream().mapToDouble(Double::parseDouble).summaryStatistics();
    assertThat(expected.merged())
        .containsEntry("reading.count", all.getCount())
        .containsEntry("reading.max", all.getMax())
        .containsEntry("whole.min", (long) all.getMin());
    assertThat(expected.merged().get("reading.mean").doubleValue())
        .isCloseTo(all.getAverage(), within(1e-9));
    assertThat(expected.series().get("last")).hasSize(7);

    for (Setup setup : subject().threadCounts()) {
      mustMatch(setup.run(Simulation.of(meters())).report(), expected);
    }
    Legs legs = Legs.on(subject().apart(2, ""), 450, 2600);
    mustMatch(legs.throughFiles(() -> Simulation.of(meters())).report(), expected);
  }

  @Test
  default void atAPauseTheyAreThoseOfARunThatEndsThere() {
    assumeTrue(subject().pausesInMemory());
    PausedRun run = subject().apart(2, "").applyTo(Simulation.of(meters())).start();
    for (long time : new long[] {150, 2501}) {
      mustMatch(run.advanceTo(time).report(), Simulation.of(meters()).until(time).run());
    }
    mustMatch(run.finish(), Simulation.of(meters()).run());
  }

  @Test
  default void anEventThatIsUndoneLeavesNoPointAndNoError() {
    for (Setup setup : subject().eagerSetups()) {
      ObservedRun run = setup.run(Simulation.of(calibratedLate(Gate.closed())));

      run.mustHaveRolledBack();
      mustMatch(run.report(), Simulation.of(calibratedLate(Gate.opened())).run());
    }
  }

  @Test
  default void aStatisticRefusesNaNAndInfinityInTheSameWordsEverywhere() {
    Map<String, Consumer<Recorder>> mistakes =
        Map.of(
            "Tally.add on 'reading'", lp -> lp.reading.add(Double.NaN),
            "TimeWeighted.set or add on 'level'", lp -> lp.level.set(Double.POSITIVE_INFINITY),
            "TimeSeries.record on 'each'", lp -> lp.each.record(Double.NaN),
            "the percentage of percentile", lp -> lp.whole.percentile(999));
    for (Map.Entry<String, Consumer<Recorder>> mistake : mistakes.entrySet()) {
      Consumer<Recorder> call = mistake.getValue();
      Model model = ContractPart.newModel().channelsBetweenAll(1);
      model.addAll("meter", 3, index -> new Mistaken(call));

      assertThat(subject().onEachThreadCount(model).answer().error())
          .startsWith("meter[2] failed at 7s")
          .contains(mistake.getKey());
    }
  }

  static void mustMatch(Report actual, Report expected) {
    assertThat(actual.merged()).containsExactlyEntriesOf(expected.merged());
    assertThat(actual.series().toString()).isEqualTo(expected.series().toString());
  }

  static Model meters() {
    Model model = ContractPart.newModel().channelsBetweenAll(50).until(3000);
    model.addAll("meter", 7, index -> new Meter());
    return model;
  }

  /** The meter's event at time 9,000 has NaN to record, unless that of time 1 came first. */
  private static Model calibratedLate(Gate gate) {
    Model model = ContractPart.newModel().until(10_000);
    model.add("late", RollbackContract.late(gate, lp -> lp.post(1, 1, 7)));
    model.add("meter", () -> new Uncalibrated(gate));
    return model;
  }

  /** Has each statistic that a report takes from all LPs. */
  abstract class Recorder extends Lp {
    final Tally reading = tally("reading");
    final Histogram whole = histogram("whole");
    final TimeWeighted level = timeWeighted("level");
    private final TimeSeries last = TimeSeries.ofLevel(this, "last");
    final TimeSeries each = TimeSeries.ofObservations(this, "each");

    final void note(double value) {
      reading.add(value);
      whole.add((long) value);
      last.record(value);
      each.record(value);
    }
  }

  /** Passes a token on, and traces what it records. */
  final class Meter extends Recorder {
    @Override
    protected void initialize() {
      send(self(), self(), 0);
    }

    @Override
    protected void process(Event event) {
      double value = random().exponential(100 * (1 + self()));
      note(value);
      trace(Double.toString(value));
      int step = random().chance(0.5) ? 1 : 3;
      send((self() + step) % 7, 50 + random().nextInt(20), 0);
    }
  }

  /** Makes a mistake; the sooner, the higher its id. */
  final class Mistaken extends Recorder {
    @ReadOnly private final Consumer<Recorder> mistake;

    Mistaken(Consumer<Recorder> mistake) {
      this.mistake = mistake;
    }

    @Override
    protected void initialize() {
      send(self(), 9 - self(), 0);
    }

    @Override
    protected void process(Event event) {
      mistake.accept(this);
    }
  }

  /** Records a value, and then NaN if it runs too early. */
  final class Uncalibrated extends Recorder {
    private final Gate gate;
    private double share = Double.NaN;

    Uncalibrated(Gate gate) {
      this.gate = gate;
    }

    @Override
    protected void initialize() {
      send(self(), 9000, 0);
    }

    @Override
    protected void process(Event event) {
      if (now() == 1) {
        share = 0.5;
      }
      gate.open();
      note(3);
      note(share);
    }
  }
}
