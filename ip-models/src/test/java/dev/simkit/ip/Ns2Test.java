package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values were measured with ns-2 2.35, on the same networks. */
class Ns2Test {
  @ParameterizedTest
  @CsvSource({
    "'', 10, 180, 160625",
    "bytes=1000 interval=0.05ms, 10, 20, 24879",
    "size=3 bandwidth=1Mbps delay=200ms bytes=100 interval=5ms, 3, 60, 11920"
  })
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void theGridDeliversAsManyPacketsInEachRow(String settings, int size, int seconds, long packets) {
    Report report = IpTestRuns.run(IpTestRuns.model("grid-udp " + settings), seconds);
    for (int row = 0; row < size; row++) {
      Number delivered =
          report.result("r" + row + "c" + (size - 1), "row" + row + ".packetsDelivered");
      assertThat(delivered.longValue()).isCloseTo(packets, within(1L));
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/ns2-dumbbell.csv")
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void theDumbbellHasTheSameGoodput(
      String bandwidth, String delay, int queue, int window, int flows, double megabitsPerSecond) {
    Model model =
        IpTestRuns.model(
            "dumbbell bandwidth=%s delay=%s queue=%d window=%d flows=%d"
                .formatted(bandwidth, delay, queue, window, flows));
    double bits = 8.0 * IpTestRuns.run(model, 100).totals().get("bytesAcked");
    assertThat(bits / 100 / 1e6).isCloseTo(megabitsPerSecond, withinPercentage(5));
  }
}
