package dev.simkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "DURATION, 10ms, 0.01",
    "DURATION, ' 2.5 µs ', 0.0000025",
    "DURATION, .5min, 30",
    "DURATION, 1e-3h, 3.6",
    "DURATION, 2d, 172800",
    "DURATION, 0, 0",
    "RATE, 45Mbps, 45000000",
    "RATE, 155.52 Mbit/s, 155520000",
    "RATE, 64kb/s, 64000",
    "RATE, 1.6Tbps, 1600000000000",
    "RATE, 2 Tbit/s, 2000000000000",
    "SIZE, 64KiB, 65536",
    "SIZE, 64kB, 64000",
    "SIZE, 1GiB, 1073741824",
    "DISTANCE, 1.5km, 1500"
  })
  void amountsAreReadExactly(Quantity quantity, String text, BigDecimal expected) {
    assertThat(quantity.parse(text)).isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "DURATION, 10, 'ps, ns, us, ms, s, min, h, d'",
    "DURATION, '', non-negative number",
    "DURATION, -1s, non-negative number",
    "DURATION, '1,5s', no commas",
    "DURATION, 1s 2ms, not a duration",
    "DURATION, 5 mss, did you mean 'ms'",
    "RATE, 10MBps, 'bps, kbps, Mbps, Gbps'",
    "SIZE, 3ms, unknown size unit"
  })
  void aMistakeIsExplainedInOneLine(Quantity quantity, String text, String explanation) {
    assertThatThrownBy(() -> quantity.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(explanation)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource({
    "20MBps, so write 160Mbps",
    "1.5 KB/s, so write 12.0kbps",
    "3MiB/s, it counts bytes",
    "1Pbps, valid choices"
  })
  void aRateIsNeverCorrectedToOneOfAnotherSize(String text, String explanation) {
    assertThatThrownBy(() -> Quantity.RATE.parse(text))
        .hasMessageContaining(explanation)
        .hasMessageNotContaining("did you mean");
  }

  @Test
  void anyTextGivesTicksOrAnInputException() {
    SplittableRandom random = new SplittableRandom(3);
    List<String> pieces = List.of("0", "1", "999", ".", "e", "-", "+", " ", ",", "s", "ms", "d");
    int read = 0;
    for (int i = 0; i < 5000; i++) {
      String text =
          random
              .ints(1 + i % 6, 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      try {
        assertThat(Tick.PICOSECOND.parse(text)).isNotNegative();
        read++;
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("'");
      }
    }
    assertThat(read).isBetween(100, 4900);
  }
}
