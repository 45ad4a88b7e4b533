package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final String QUICK = " --repeats 1 --threads 2 --jvm-warm-up 0";

  @TempDir Path folder;

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aComparisonAddsTheBaselinesAndItsReportCanBeRedrawn() throws IOException {
    CommandResult compared =
        CommandResult.of(
            "compare phold-small --end 2ms --kernels wai:protocol=null" + QUICK + " --out", folder);
    String fingerprint =
        CommandResult.of("run phold-small --end 2ms --json").json().get("fingerprint").asText();
    assertThat(compared.code()).as(compared.err()).isZero();
    assertThat(compared.out())
        .contains("CelKit (event-list=calendar)", "WaiKit (protocol=null)", "nullMessages")
        .contains("all 3 runs gave fingerprint " + fingerprint);

    Path page = folder.resolve("report.html");
    Files.delete(page);
    assertThat(CommandResult.of("report", folder).out()).isEqualTo(compared.out());
    assertThat(page).content().contains(fingerprint);
  }

  @Test
  void differentAnswersGiveExitCodeOne() {
    CommandResult outcome =
        CommandResult.of(
            "compare clock --set cheat=on --kernels cel,warp --no-baselines" + QUICK + " --out",
            folder);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("kernels disagreed on clock");
    assertThat(folder.resolve("report.html")).content().contains("DIFFERENT ANSWERS");
  }

  @Test
  void aModelsFailureComesBackFromItsJvm() {
    CommandResult outcome =
        CommandResult.of(
            "compare clock --set fail-at=1 --kernels cel --no-baselines" + QUICK + " --out",
            folder);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("FAILED: clock, cel, 1 thread", "the spring broke");
  }
}
