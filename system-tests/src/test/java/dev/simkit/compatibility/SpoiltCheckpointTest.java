package dev.simkit.compatibility;

import static dev.simkit.compatibility.ReleasedData.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The README beside the checkpoint says how it was made. */
class SpoiltCheckpointTest {
  private static final String STEM = "src/test/released/spoilt/spoilt";

  @ParameterizedTest
  @ValueSource(strings = {"cel", "warp --threads 2"})
  void aCheckpointFromAfterImpossibleArgumentsAndNaNGivesTheReleasedAnswer(String kernel)
      throws IOException {
    JsonNode run =
        succeed("resume --json --kernel " + kernel, "--classpath", STEM + ".jar", STEM + ".ckpt")
            .json();

    assertThat(run.get("committedEvents").asLong()).isEqualTo(141);
    assertThat(run.get("fingerprint").asText()).isEqualTo("f8ec9aa8f8df58b8");
  }
}
