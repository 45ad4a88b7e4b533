package dev.simkit.atm.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.ServiceClass;
import dev.simkit.atm.internal.cell.SwitchingTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Watches the cells that a source puts on its link. */
class TrafficSourceTest {
  private static final int PROBE = 0;

  private static HostConfig host(boolean isCaller) {
    SwitchingTable table = new SwitchingTable(1);
    table.setSource(0, "x");
    CallSchedule always = new CallSchedule(CallSchedule.Setup.PERMANENT, 0, 0, Long.MAX_VALUE);
    long header = Cell.header(0, ServiceClass.UBR);
    return new HostConfig(
        table, 0, always, isCaller, PROBE, PROBE, AtmLink.of(155e6, 0), header, 0);
  }

  private static void watch(TrafficModel traffic, long endTicks, Consumer<Event> watcher) {
    Model model = new Model();
    model.add(
        "probe",
        () ->
            new Lp() {
              @Override
              protected void process(Event cell) {
                watcher.accept(cell);
              }
            });
    model.add("source", () -> traffic.source(host(true)));
    Simulation.of(model).until(endTicks).run();
  }

  /** The bins are no multiple of the source's interval, so they do not line up with its cascade. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.65, 0.8, 0.9})
  void ethernetTrafficHasTheHurstValueAskedFor(double hurst) {
    long binTicks = Time.millis(73);
    double[] cells = new double[4_096];
    watch(
        new EthernetTraffic(0.1, hurst, 10e6, Time.millis(10)),
        cells.length * binTicks,
        cell -> cells[(int) (cell.time() / binTicks)]++);
    assertThat(waveletHurst(cells)).isCloseTo(hurst, within(0.07));
  }

  /** Abry and Veitch: the energy of the Haar details grows by 2^(2H - 1) from octave to octave. */
  private static double waveletHurst(double[] series) {
    int octaves = 6;
    double slope = 0;
    double spread = 0;
    for (int octave = 0; octave < octaves; octave++) {
      int pairs = series.length >> (octave + 1);
      double energy = 0;
      for (int i = 0; i < pairs; i++) {
        energy += Math.pow(series[2 * i] - series[2 * i + 1], 2) / 2 / pairs;
        series[i] = (series[2 * i] + series[2 * i + 1]) / Math.sqrt(2);
      }
      double offset = octave - (octaves - 1) / 2.0;
      slope += offset * Math.log(energy) / Math.log(2);
      spread += offset * offset;
    }
    return (slope / spread + 1) / 2;
  }

  @Test
  void ethernetTrafficUsesItsShareOfTheLan() {
    double[] bits = new double[1];
    watch(
        new EthernetTraffic(0.4, 0.5, 10e6, Time.millis(1)),
        Time.seconds(20),
        cell -> bits[0] += Cell.has(cell.a(), Cell.FIRST) ? 8.0 * (double) cell.c() : 0);
    assertThat(bits[0] / 20).isCloseTo(4e6, withinPercentage(2));
  }

  @Test
  void videoFollowsItsFrameRatePatternAndMeanRate() {
    List<Long> sizes = pictureSizes(new VideoTraffic(8 * 25 * 800, 25, "IBPB", 0, 0, 65_535), 2);
    assertThat(sizes).hasSize(50);
    assertThat(sizes.subList(sizes.indexOf(1_600L), 50))
        .startsWith(1_600L, 400L, 800L, 400L, 1_600L);
  }

  @Test
  void pictureSizesVaryAndCorrelateAsAskedFor() {
    List<Long> sizes =
        pictureSizes(new VideoTraffic(8 * 25 * 500, 25, "I", 0.25, 0.8, 65_535), 800);
    double mean = sizes.stream().mapToLong(size -> size).average().orElseThrow();
    assertThat(mean).isCloseTo(500, withinPercentage(2));
    assertThat(Math.sqrt(covariance(sizes, mean, 0)) / mean).isCloseTo(0.25, withinPercentage(5));
    assertThat(covariance(sizes, mean, 1) / covariance(sizes, mean, 0))
        .isCloseTo(0.8, within(0.02));
  }

  private static List<Long> pictureSizes(VideoTraffic video, int seconds) {
    List<Long> sizes = new ArrayList<>();
    watch(
        video,
        Time.seconds(seconds),
        cell -> {
          if (Cell.has(cell.a(), Cell.FIRST)) {
            sizes.add(cell.c());
          }
        });
    return sizes;
  }

  private static double covariance(List<Long> values, double mean, int lag) {
    return IntStream.range(lag, values.size())
        .mapToDouble(
            i -> (values.get(i).doubleValue() - mean) * (values.get(i - lag).doubleValue() - mean))
        .average()
        .orElseThrow();
  }

  /** Frames 1 to 3 are cells 0 to 8. Losing a last cell joins two frames, and spoils both. */
  @ParameterizedTest
  @CsvSource({"'', 123", "3, 13", "4, 13", "5, 1", "2, 3", "345, 13"})
  void oneLostCellLosesItsFrame(String lostCells, String intactFrames) {
    StringBuilder frames = new StringBuilder();
    Model model = new Model();
    model.add("link", () -> new LossyLink(model.id("receiver"), lostCells));
    model.add(
        "sender",
        () ->
            new AtmHost(host(true)) {
              @Override
              void begin() {
                LongStream.rangeClosed(1, 3).forEach(number -> sendFrame(3 * 48 - 8, number));
              }
            });
    model.add(
        "receiver",
        () ->
            new AtmHost(host(false)) {
              @Override
              void onFrame(int bytes, long number) {
                frames.append(number);
              }
            });
    Simulation.of(model).run();
    assertThat(frames).hasToString(intactFrames);
  }

  private static final class LossyLink extends Lp {
    private final int to;
    private final String lostCells;
    private int cells;

    LossyLink(int to, String lostCells) {
      this.to = to;
      this.lostCells = lostCells;
    }

    @Override
    protected void process(Event cell) {
      if (!lostCells.contains(String.valueOf(cells++))) {
        forward(cell, to, 1);
      }
    }
  }
}
