package dev.simkit.networks.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkSpeedTest {
  private static Optional<Double> speed(String name, String value) {
    MapAttributes link = new MapAttributes();
    link.put(AttributeName.of(name).orElseThrow(), value);
    return LinkSpeed.candidates(link).stream().findFirst().flatMap(LinkSpeed::of);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "45 Mbit/s | 45e6",
        "45Mb | 45e6",
        "< 2.5 Gbps | 2.5e9",
        "2,5 Gb/s | 2.5e9",
        "fibre/1Gbps (dashed) | 1e9",
        "10GE | 10e9",
        "1e-03 Gbps | 1e6",
        "4x10G | 40e9",
        "9600 bps | 9600",
        "1 544 kbps | 1.544e6",
        "1,544,000 bps | 1.544e6",
        "155 Mbps OC-3 | 155e6",
        "OC-3 | 155.52e6",
        "OC-192c | 9953.28e6",
        "OC48/STM16 | 2488.32e6",
        "STM-4 | 622.08e6",
        "T1 | 1.544e6",
        "DS-3 | 44.736e6",
        "2 x E3 | 68.736e6",
        "2 x E3 (68Mbps) | 68e6"
      })
  void aLabelGivesItsSpeed(String label, double bitsPerSecond) {
    assertThat(speed("LinkLabel", label)).hasValue(bitsPerSecond);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Purple Link",
        "72 Lambda Network",
        "100",
        "e714",
        "Route 1",
        "12 miles",
        "30 km",
        "cable 300 m",
        "e1"
      })
  void aLabelWithoutARateGivesNone(String label) {
    assertThat(speed("label", label)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"155000000.0", "1.55E8", "155,000,000", "155.000.000,0", "155'000'000"})
  void aRawSpeedIsInBitsASecond(String number) {
    assertThat(speed("LinkSpeedRaw", number)).hasValue(155e6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,544 Mbps | ambiguous", "10 MB/s | may be in bytes"})
  void aSpeedThatCouldMeanTwoThingsIsNotTaken(String label, String cause) {
    assertThatThrownBy(() -> speed("bandwidth", label)).hasMessageContaining(cause);
  }
}
