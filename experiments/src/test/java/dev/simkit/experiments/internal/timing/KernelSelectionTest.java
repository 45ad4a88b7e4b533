package dev.simkit.experiments.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KernelSelectionTest {
  private static List<String> given(String kernels, String key, String value) {
    List<KernelChoice> choices = Stream.of(kernels.split(",")).map(KernelChoice::parse).toList();
    return KernelSelection.withOptions(choices, Map.of(key, value)).stream()
        .map(Object::toString)
        .toList();
  }

  @Test
  void anOptionGoesOnlyToTheKernelsThatKnowIt() {
    assertThat(given("cel,warp,wai", "partition", "block"))
        .containsExactly("cel", "warp:partition=block", "wai:partition=block");
  }

  @Test
  void aBaselineIsAddedOnceButMayBeNamedTwice() {
    assertThat(
            KernelSelection.withBaselines(
                Stream.of("wai", "cel", "cel").map(KernelChoice::parse).toList()))
        .extracting(Object::toString)
        .containsExactly("cel", "cel:event-list=calendar", "wai", "cel");
  }

  @Test
  void aKernelsOwnOptionWins() {
    assertThat(given("wai,wai:protocol=null", "protocol", "conditional"))
        .containsExactly("wai:protocol=conditional", "wai:protocol=null");
  }

  @Test
  void anOptionThatNoKernelKnowsIsRefusedWithEachKernelsChoices() {
    assertThatThrownBy(() -> given("cel,wai", "window", "off"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("kernel.window", "kernel.event-list", "kernel.protocol");
  }

  @Test
  void aBadValueIsNotTakenForAnUnknownKey() {
    assertThatThrownBy(() -> given("cel,wai", "protocol", "nul"))
        .hasMessageContaining("did you mean 'null'");
  }

  @Test
  void aValueMayHoldAColon() {
    assertThat(KernelChoice.parse("warp:partition=C:\\parts.txt:batch=4").options())
        .isEqualTo(Map.of("partition", "C:\\parts.txt", "batch", "4"));
  }

  @Test
  void threadsDoubleUpToTheCores() {
    assertThat(KernelSelection.threadsFor(1)).containsExactly(1, 2);
    assertThat(KernelSelection.threadsFor(8)).containsExactly(1, 2, 4, 8);
    assertThat(KernelSelection.threadsFor(12)).containsExactly(1, 2, 4, 8, 12);
  }
}
