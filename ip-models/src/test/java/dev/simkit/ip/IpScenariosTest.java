package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IpScenariosTest {
  @Test
  void anUnloadedRowTakesOneTransmissionAndOneDelayForEachHop() {
    Report report = IpTestRuns.run(IpTestRuns.model("grid-udp size=4 interval=10ms"), 1);
    double hop = 1400 * 8 / 10e6 + 0.010;
    assertThat(report.result("r2c3", "row2.delaySeconds.max").doubleValue())
        .isCloseTo(3 * hop, within(1e-12));
    assertThat(report.result("r2c0", "port[r2c1].utilisation").doubleValue())
        .isCloseTo(0.112, within(1e-12));
    // Those sent at 970, 980 and 990 ms are still under way.
    assertThat(IpTestRuns.scenario("grid-udp").summary(report))
        .containsExactly(
            "packets: 400 sent, 388 delivered, 0 dropped (0.00%), 12 in flight",
            "UDP: 4 flows, 97 packets delivered per flow, mean delay 33.360 ms",
            "busiest link: r0c0 to r0c1, 11.2% used");
  }

  @Test
  void aQueueOfOneHoldsOnlyThePacketBeingTransmitted() {
    // Packets of 1 ms come every 0.4 ms, so every third finds the link free.
    Model model = IpTestRuns.model("grid-udp size=2 queue=1 bytes=1250 interval=0.4ms delay=0");
    List<String> log = new ArrayList<>();
    Simulation.of(model)
        .until(Time.millis(1.3))
        .trace(
            line -> {
              if (line.lp().startsWith("r0")) {
                log.add(Tick.PICOSECOND.format(line.time()) + " " + line.lp() + " " + line.text());
              }
            })
        .run();
    assertThat(log)
        .containsExactly(
            "0s r0c0 send row0 udp seq=0 bytes=1250",
            "400us r0c0 send row0 udp seq=1 bytes=1250",
            "400us r0c0 drop row0 udp seq=1 bytes=1250",
            "800us r0c0 send row0 udp seq=2 bytes=1250",
            "800us r0c0 drop row0 udp seq=2 bytes=1250",
            "1ms r0c1 deliver row0 udp seq=0 bytes=1250",
            "1ms r0c1 delay 1000000 row0",
            "1.2ms r0c0 send row0 udp seq=3 bytes=1250");
  }

  @ParameterizedTest
  @CsvSource({"grid-udp", "grid-wireless-tcp"})
  void aGridOfFiftyByFiftyRuns(String name) {
    Report report = IpTestRuns.run(IpTestRuns.model(name + " size=50"), 0.02);
    assertThat(report.model()).containsEntry("nodes", 2_500L).containsEntry("links", 2 * 50 * 49L);
    assertThat(report.totals().get("packetsSent")).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"streams-dense, 128", "streams-sparse, 1024"})
  void eachOfChensStreamsSendsTenMegabitsASecond(String name, long packetBytes) {
    Report report = IpTestRuns.run(IpTestRuns.model(name), 0.04);

    assertThat(report.totals().get("packetsSent") * packetBytes * 8).isEqualTo(2 * 10_240_000 / 25);
    assertThat(report.totals()).containsEntry("packetsDropped", 0L);
  }

  @Test
  void extraWorkChangesNoPacketCounts() {
    Report light = IpTestRuns.run(IpTestRuns.model("grid-udp size=3"), 0.2);
    Report heavy = IpTestRuns.run(IpTestRuns.model("grid-udp size=3 work=100"), 0.2);
    Report heavier = IpTestRuns.run(IpTestRuns.model("grid-udp size=3 work=102"), 0.2);
    assertThat(heavy.totals()).isEqualTo(light.totals());
    assertThat(heavy.result("r0c1", "workResult"))
        .isNotEqualTo(heavier.result("r0c1", "workResult"));
  }

  @Test
  void theSubnetsFinishEveryTransferAndThenStop() {
    Report report =
        IpTestRuns.assertConserved(Simulation.of(IpTestRuns.model("subnets bytes=100kB")).run());
    assertThat(report.stopReason()).isEqualTo(StopReason.DRAINED);
    assertThat(report.model()).containsEntry("nodes", 8 * 26L).containsEntry("links", 8 * 25 + 16L);
    assertThat(report.totals())
        .containsEntry("bytesAcked", 100 * 100_000L)
        .containsEntry("packetsInFlight", 0L);
    for (int sink = 4; sink < 8; sink++) {
      assertThat(report.result("net2-router", "port[net" + sink + "-router].packets").longValue())
          .isPositive();
    }
    assertThat(IpTestRuns.scenario("subnets").summary(report))
        .anyMatch(line -> line.startsWith("finished: 100 flows"));
  }

  @Test
  void aBacklogOfYearsDoesNotOverflowTime() {
    Report report =
        IpTestRuns.run(
            IpTestRuns.model("grid-udp size=2 bandwidth=1bps bytes=65535 queue=1000"), 1);
    assertThat(report.totals()).containsEntry("packetsInFlight", 2 * 1_000L);
  }

  @ParameterizedTest
  @CsvSource({
    "grid-udp size=1, size: '1' is not a whole number from 2",
    "grid-udp interval=0, interval: must be from 1ps",
    "grid-udp bandwidth=0, bandwidth: a rate must be above zero",
    "grid-udp bytes=1.5B, bytes: '1.5B' is not a whole number of bytes",
    "grid-udp send-work=-1, send-work: '-1' is not a whole number from 0",
    "dumbbell stagger=2h, stagger: must be from 0s to 1h",
    "grid-tcp bytes=40, bytes: '40' is not a whole number of bytes from 41",
    "grid-wireless-udp range=100m, range: must be at least 250m",
    "dumbbell window=0, window: '0' is not a whole number from 1",
    "ip-net, ip-net needs a map",
    "ip-net topology=absent.gml, absent.gml: there is no such file",
    "subnets subnets=3, subnets: must be even",
    "subnets hosts=5000, 8 subnets of 5000 hosts exceed"
  })
  void anImpossibleSettingIsRefusedByName(String command, String message) {
    assertThatThrownBy(() -> IpTestRuns.model(command))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }
}
