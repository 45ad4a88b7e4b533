package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.internal.packet.StartTime;
import dev.simkit.ip.internal.packet.WirelessNetwork;
import dev.simkit.ip.internal.packet.WirelessNetwork.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WirelessTest {
  private static final int BYTES = 1_000;

  /** Puts stations on a line, with a range of 250 m. */
  private static WirelessNetwork line(double bitsPerSecond, double... metres) {
    List<Position> positions =
        IntStream.range(0, metres.length)
            .mapToObj(i -> new Position("s" + i, metres[i], 0))
            .toList();
    return new WirelessNetwork(positions, new WirelessNetwork.Channel(bitsPerSecond, 250, 3_336));
  }

  private static Flow saturating(int from, int to) {
    return new Flow.Udp("from" + from, from, to, new StartTime(0, 0), BYTES, Time.millis(1));
  }

  private static double share(Report report, String station) {
    return report.result(station, "radio.failedAttempts").doubleValue()
        / report.result(station, "radio.attempts").doubleValue();
  }

  /** Bianchi (2000), basic access, with 802.11b's timing in microseconds, W = 32 and m = 5. */
  private static double bianchiBitsPerSecond(int stations, double megabitsPerSecond) {
    double tau = 0.01;
    for (int i = 0; i < 1_000; i++) {
      double p = 1 - Math.pow(1 - tau, stations - 1);
      double doublings = (1 - Math.pow(2 * p, 5)) / (1 - 2 * p);
      tau += (2 / (33 + 32 * p * doublings) - tau) / 10;
    }
    double idle = Math.pow(1 - tau, stations);
    double success = stations * tau * Math.pow(1 - tau, stations - 1);
    // A success is frame, SIFS, acknowledgement and DIFS. A collision, with EIFS, is as long.
    double busy = 192 + (28 + BYTES) * 8 / megabitsPerSecond + 10 + 304 + 50;
    return 1e6 * success * BYTES * 8 / (idle * 20 + (1 - idle) * busy);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 1", "10, 1", "1, 11", "5, 11", "10, 11"})
  void saturatedThroughputIsBianchis(int stations, double megabitsPerSecond) {
    double[] places = IntStream.rangeClosed(0, stations).mapToDouble(i -> 5.0 * i).toArray();
    List<Flow> flows = IntStream.rangeClosed(1, stations).mapToObj(i -> saturating(i, 0)).toList();
    Report report =
        IpTestRuns.run(line(megabitsPerSecond * 1e6, places).model(flows, 5, HopWork.NONE), 20);
    double bitsPerSecond = report.totals().get("packetsDelivered") * BYTES * 8 / 20.0;
    assertThat(bitsPerSecond)
        .isCloseTo(bianchiBitsPerSecond(stations, megabitsPerSecond), withinPercentage(5));
  }

  @Test
  void sendersThatCannotHearEachOtherCollideFarMoreOften() {
    List<Flow> flows = List.of(saturating(0, 1), saturating(2, 1));
    assertThat(share(IpTestRuns.run(line(2e6, 0, 100, 200).model(flows, 5, HopWork.NONE), 5), "s0"))
        .isLessThan(0.1);
    assertThat(share(IpTestRuns.run(line(2e6, 0, 200, 400).model(flows, 5, HopWork.NONE), 5), "s0"))
        .isGreaterThan(0.5);
  }

  @Test
  void pairsOutOfRangeDoNotDisturbEachOther() {
    Report report =
        IpTestRuns.run(
            line(2e6, 0, 100, 351, 451)
                .model(List.of(saturating(0, 1), saturating(2, 3)), 5, HopWork.NONE),
            2);
    assertThat(share(report, "s0")).isZero();
    assertThat(share(report, "s2")).isZero();
  }

  @Test
  void aStationCannotReceiveWhileItSends() {
    // Both find the medium idle at time 0, and each frame would be alone at its receiver.
    Report report =
        IpTestRuns.run(
            line(1e6, 0, 100).model(List.of(saturating(0, 1), saturating(1, 0)), 5, HopWork.NONE),
            0.009);
    assertThat(report.totals()).containsEntry("packetsDelivered", 0L);
    assertThat(report.result("s0", "radio.failedAttempts")).isEqualTo(1L);
  }

  @Test
  void aStationOutOfEveryonesRangeIsRefused() {
    assertThatThrownBy(() -> line(1e6, 0, 251).model(List.of(saturating(0, 1)), 5, HopWork.NONE))
        .hasMessage("no route leads from 's0' to 's1'");
  }

  @Test
  void lostAcknowledgementsNeverDeliverAPacketTwice() {
    List<String> deliveries = new ArrayList<>();
    Simulation.of(IpTestRuns.model("grid-wireless-udp size=4"))
        .until(Time.seconds(2))
        .trace(
            line -> {
              if (line.text().startsWith("deliver")) {
                deliveries.add(line.text());
              }
            })
        .run();
    assertThat(deliveries).hasSizeGreaterThan(100).doesNotHaveDuplicates();
  }

  @Test
  void packetsAreConservedWheneverTheRunEnds() {
    Model model = IpTestRuns.model("grid-wireless-udp size=3 bytes=50");
    long delivered = 0;
    for (int micros = 20_000; micros < 21_500; micros += 7) {
      delivered = IpTestRuns.run(model, micros / 1e6).totals().get("packetsDelivered");
    }
    assertThat(delivered).isPositive();
  }
}
