package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.Report;
import dev.simkit.api.scenario.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The grids as Wang et al. (2012) and Ho (2009) describe them. */
class ElpGridsTest {
  @ParameterizedTest
  @CsvSource({"grid-wang, 50, 1400, 0.5ms", "grid-wang-small, 10, 1000, 50us"})
  void wangsGridsHaveTheValuesOfThePaper(String name, String size, String bytes, String interval) {
    Settings settings = Settings.of(Map.of());
    IpTestRuns.scenario(name).build(settings);
    assertThat(settings.used())
        .containsAllEntriesOf(Map.of("size", size, "bytes", bytes, "interval", interval))
        .containsAllEntriesOf(Map.of("bandwidth", "10Mbps", "delay", "10ms", "queue", "50"))
        .containsAllEntriesOf(Map.of("send-work", "3000", "work", "60000", "column-flows", "off"));
  }

  @Test
  void aColumnsFlowGoesStraightFromTheTopToTheBottom() {
    Report report =
        IpTestRuns.run(IpTestRuns.model("grid-udp size=4 interval=10ms column-flows=on"), 0.1);
    double hop = 1400 * 8 / 10e6 + 0.010;
    assertThat(report.totals()).containsEntry("packetsSent", 8 * 10L);
    for (int column = 0; column < 4; column++) {
      assertThat(report.result("r0c" + column, "port[r1c" + column + "].packets")).isEqualTo(10L);
      assertThat(
              report.result("r3c" + column, "column" + column + ".delaySeconds.max").doubleValue())
          .isCloseTo(3 * hop, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid-tcp", "grid-wireless-tcp"})
  void everyColumnCarriesATransfer(String name) {
    Report report = IpTestRuns.run(IpTestRuns.model(name + " size=2 column-flows=on"), 0.1);
    assertThat(report.result("r1c0", "column0.bytesReceived").longValue()).isPositive();
    assertThat(report.result("r1c1", "column1.bytesReceived").longValue()).isPositive();
  }

  @Test
  void workIsDoneAtBothEndsOfEveryHop() {
    assertThat(busyNodesOfARow("grid-udp size=3 send-work=5")).containsExactly("r0c0", "r0c1");
    assertThat(busyNodesOfARow("grid-udp size=3 work=5")).containsExactly("r0c1", "r0c2");
  }

  @Test
  void aStationAlsoWorksToSendAnAcknowledgement() {
    assertThat(busyNodesOfARow("grid-wireless-udp size=2 send-work=5"))
        .containsExactly("r0c0", "r0c1");
  }

  private static List<String> busyNodesOfARow(String command) {
    Report report = IpTestRuns.run(IpTestRuns.model(command), 0.05);
    return report.results().keySet().stream()
        .filter(node -> node.startsWith("r0") && report.result(node, "workResult").longValue() != 0)
        .toList();
  }
}
