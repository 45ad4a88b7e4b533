package dev.simkit.atm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceReplayTest {
  @TempDir Path folder;

  private Path save(String text) throws IOException {
    return Files.writeString(folder.resolve("t.txt"), text.translateEscapes());
  }

  private static String network(Path trace, String duration, String keys) {
    return """
        duration: %s
        switches: [a]
        traffic:
          x: {from: a, to: a, setup: permanent, file: '%s', %s}
        """
        .formatted(duration, trace, keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      0.5 100\\n0.7 40 | no heading states the unit of column 1; give 'time-unit'
      seconds size\\n0.5 100\\n0.7 40 | unit of column 2; give 'size-unit'
      0.5 100 7\\n0.7 40 3 | the sizes may be in any of the columns [2, 3]; give 'size-column'
      s bytes\\n0.5 100\\n0.4 40 | t.txt:3: the time '0.4' is before the one above
      s bytes\\n0.5 1,000\\n0.7 40 | t.txt:2: the size '1,000' must be a whole number
      ms bytes\\n900 10\\n901 10\\n902 1O | t.txt:4: the size '1O' is not a plain number
      s bytes\\nO.5 10\\n0.6 10\\n0.7 10 | t.txt:2: the time 'O.5' is not a plain number
      ms bytes\\n1,250 10\\n2,500 10 | t.txt:2: the ',' in the time '1,250' may mark decimals or thousands
      s bytes\\n0.5 10\\n0.6 10\\n0.7 | t.txt:4: this line has 1 values, where the others have 2
      s bytes\\n0.5 10\\n0.6 70000 | t.txt:3: a size of 70000 bytes is above the limit of 65535
      s,bytes\\n0.5,10\\n#N/A,10\\n0.7,10 | t.txt:3: the time '#N/A' is not a plain number
      no seconds\\n1 0.5\\n2 0.7 | no column clearly holds the sizes
      s bytes | it has no rows of numbers
      """)
  void whatIsFaultyOrInDoubtIsRefusedWithItsCause(String text, String message) {
    assertThatThrownBy(
            () -> AtmTestRuns.model(network(save(text), "1s", "type: packet-trace"), Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("net.yaml:6: traffic 'x': ", message);
  }

  @Test
  void picturesInCodingOrderRepeatAtTheirFrameRateOnEveryKernel() throws IOException {
    Path file = save("1 I 0 4000\n2 P 120 2000\n3 B 40 30\n4 B 80 0");
    Model model =
        AtmTestRuns.model(
            network(file, "1s", "type: video-trace, time-unit: ms, size-unit: bytes, repeat: on"),
            Map.of());
    Report report = AtmTestRuns.assertKernelsAgree(model, Time.millis(479));
    // Each round has 4 pictures, whose packets of 1528, 1528, 944, 1528, 472 and 30 bytes take 32 +
    // 32 + 20 + 32 + 10 + 1 cells.
    assertThat(report.totals())
        .containsEntry("traceRowsSent", 12L)
        .containsEntry("traceBytesDelivered", 3 * 6030L)
        .containsEntry("cellsSent", 3 * 127L);
  }

  @Test
  void namedColumnsAndAFrameRateNeedNoDetection() throws IOException {
    Path file = save("a,b\n5,800\n6,1600");
    Report report =
        AtmTestRuns.run(
            network(
                file, "1s", "type: video-trace, size-column: B, size-unit: bits, frame-rate: 2"));
    assertThat(report.totals()).containsEntry("traceBytesDelivered", 300L);
    assertThat(Time.toSeconds(report.lastEventTime().orElseThrow())).isBetween(0.5, 0.501);
  }

  @Test
  void aUnitThatIsNoneIsRefusedAtItsKey() {
    assertThatThrownBy(
            () ->
                AtmTestRuns.run(
                    network(save("0 1\n1 2"), "1s", "type: packet-trace, size-unit: kb")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("net.yaml:6: traffic 'x': size-unit: 'kb' is no unit of size");
  }

  @Test
  void aTraceThatConnectionsShareIsDescribedOnce() throws IOException {
    Path file = save("bytes,time (mSec)\n1000,50\n500,300");
    assertThat(AtmTestRuns.warnings(network(file, "1s", "type: packet-trace, count: 3")))
        .containsExactly(
            file
                + ": read as 2 packets of 1,500 bytes over 0.25 s, with times from column 2"
                + " 'time (mSec)' in ms, and sizes from column 1 'bytes' in bytes");
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(
      named = "simkit.data",
      matches = ".+",
      disabledReason = "set simkit.data to a folder with public traces in traces/")
  @CsvSource({
    "Verbose_Simpsons.dat, video-trace, ms, bytes, 30334, 6513.7, 0.05, 1213.36",
    "movietrace.data, video-trace, ms, bits, 10000, 106860.4, 0.05, 333.33",
    "BC-pAug89-small.TL, packet-trace, s, bytes, 10000, 450.248, 1e-9, 25.705"
  })
  void aPublicTraceReplaysWithItsKnownTotals(
      String name,
      String type,
      String timeUnit,
      String sizeUnit,
      long rows,
      double meanSize,
      double tolerance,
      double seconds) {
    Path file = Path.of(System.getProperty("simkit.data"), "traces", name);
    Report report =
        AtmTestRuns.run(
            network(
                file,
                "1h",
                "type: %s, time-unit: %s, size-unit: %s".formatted(type, timeUnit, sizeUnit)));
    double delivered =
        report.totals().get("traceBytesDelivered") * (sizeUnit.equals("bits") ? 8.0 : 1.0);
    assertThat(report.totals()).containsEntry("traceRowsSent", rows);
    assertThat(delivered / (double) rows).isCloseTo(meanSize, within(tolerance));
    assertThat(Time.toSeconds(report.lastEventTime().orElseThrow()))
        .isCloseTo(seconds, within(0.15));
  }
}
