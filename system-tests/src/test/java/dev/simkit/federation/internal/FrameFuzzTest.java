package dev.simkit.federation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.TimeSeries;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.ObservationSummary;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.fuzz.Fuzz;
import dev.simkit.kernels.internal.conservative.ClusterPlacement;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.io.ValueReader;
import dev.simkit.kernels.internal.io.ValueWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A damaged frame is read, or is blamed on the process that sent it. */
class FrameFuzzTest {
  private record Parcel(long number, String label, Tick tick, List<Object> contents) {}

  private static void fuzz(BinaryWriter sample, Consumer<FrameReader> reader) throws Exception {
    new Fuzz(
            300,
            thrown -> thrown instanceof Failure failure && failure.rank() == 1,
            frame -> reader.accept(new FrameReader(1, frame, frame.length)))
        .from(Arrays.copyOf(sample.array(), sample.length()));
  }

  @Test
  void payloads() throws Exception {
    List<Object> contents =
        List.of(
            Set.of(1),
            Map.of('k', 2.5),
            Optional.of(true),
            new BigDecimal("1.50"),
            Duration.ofMillis(1500),
            LocalDate.of(2000, 2, 29));
    BinaryWriter frame = new BinaryWriter();
    new ValueWriter().writeAlone(new Parcel(7, "é", Tick.SECOND, contents), frame);

    fuzz(frame, in -> new ValueReader(getClass().getClassLoader()).readAlone(in));
  }

  @Test
  void hellosPlansAndFailures() throws Exception {
    ClusterPlacement placement =
        new ClusterPlacement(new int[] {0, 1, 1}, new int[] {0, 1}, Map.of());

    fuzz(new Hello(2, 1000, Map.of("seed", "1")).toFrame(), Hello::read);
    fuzz(
        new FederationPlan(new int[] {0, 1, 2}, true, 9, true, false).toFrame(),
        in -> FederationPlan.read(in, 2));
    fuzz(new Division(placement, true, 7).toFrame(), in -> Division.read(in, 2, 3));
    fuzz(
        Failure.ofPeer(2, "it is gone").writeTo(new BinaryWriter(), 99),
        in -> assertThat(Failure.read(in)).isNotNull());
  }

  @Test
  void sharesOfTheReport() throws Exception {
    Simulation simulation =
        Workload.of("grid-udp").with("size", "2").until("1ms").prepare().simulation();
    ModelDefinition model = RunPlan.of(simulation).model();

    Report share = simulation.run();
    StatisticRelay relay = new StatisticRelay();
    relay.summary(0, "tally", new ObservationSummary.Moments(2, 1.5, 0.5, 1, 2));
    relay.summary(1, "histogram", ObservationSummary.fromWords(new long[] {2, 0, 7, 7, 7, 1}));
    relay.series(1, "series", List.of(new TimeSeries.Point(0, 5, 1, 2, 2, 2)));
    relay.warning(0, "called");

    fuzz(
        ReportMerger.toFrame(share, relay, model),
        in -> {
          ReportMerger merger = new ReportMerger(model);
          merger.add(in);
          merger.merged(share, 0);
        });
  }
}
