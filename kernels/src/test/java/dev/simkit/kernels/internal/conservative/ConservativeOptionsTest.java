package dev.simkit.kernels.internal.conservative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConservativeOptionsTest {
  @Test
  void byDefaultLoopsAreClusteredAndAChannelTakes512Events() {
    ConservativeOptions options = read(Map.of());

    assertThat(options.clusters()).isTrue();
    assertThat(options.channelCapacity()).isEqualTo(512);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "16777217"})
  void aCapacityOutOfRangeIsRefused(String capacity) {
    assertThatThrownBy(() -> read(Map.of("channel-capacity", capacity)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("channel-capacity");
  }

  private static ConservativeOptions read(Map<String, String> settings) {
    return ConservativeOptions.read(Settings.of(settings), Protocol.NULL);
  }
}
