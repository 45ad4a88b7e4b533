package dev.simkit.compatibility;

import static dev.simkit.compatibility.ReleasedData.DEPOTS;
import static dev.simkit.compatibility.ReleasedData.DEPOTS_FINGERPRINT;
import static dev.simkit.compatibility.ReleasedData.FOLDER;
import static dev.simkit.compatibility.ReleasedData.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Built-in scenarios, scenario files and a user's model give the answers that they gave in 0.1.0.
 */
@Timeout(120)
class ReleasedFingerprintTest {
  /**
   * These runs end before some TCP source has timed a round trip, for which 0.1.0 reported 0 s. No
   * other result of theirs differs.
   */
  private static final Map<String, String> CORRECTED =
      Map.of(
          "b64de8d064ab39e5", "46e205df1a55217f",
          "d3da9b8cf787acc8", "646eb89bad319462",
          "800f4169e975cdbc", "543cf808fa9569e3",
          "bde1f329fd54cfa1", "86aa9d9b44ca6598",
          "71602f47e26f0267", "0262bca87bbeb7d0");

  @TempDir private Path folder;

  @ParameterizedTest(name = "{2}")
  @CsvFileSource(files = FOLDER + "fingerprints.csv")
  void aScenarioKeepsItsFingerprint(String fingerprint, long events, String arguments)
      throws IOException {
    String scenario = arguments.replaceFirst(" .*", "");
    JsonNode run =
        succeed(
                "run --json"
                    + arguments.substring(scenario.length()).replace("inputs/", FOLDER + "inputs/"),
                asReleased(scenario))
            .json();
    assertThat(run.get("committedEvents").asLong()).isEqualTo(events);
    assertThat(run.get("fingerprint").asText())
        .isEqualTo(CORRECTED.getOrDefault(fingerprint, fingerprint));
  }

  /** The ATM benchmarks were corrected, so each runs from the file that 0.1.0 showed for it. */
  private String asReleased(String scenario) throws IOException {
    if (!scenario.matches("(wnet|ntn)-\\d")) {
      return scenario.replace("inputs/", FOLDER + "inputs/");
    }
    String shown = succeed("show " + scenario + "@1").out();
    return Files.writeString(folder.resolve("saved.yaml"), shown).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cel", "warp", "wai", "tas", "elp", "auto"})
  void aCompiledModelKeepsItsFingerprintAndTraceOnEveryKernel(String kernel) throws IOException {
    Path trace = folder.resolve("trace.txt");
    String threads = kernel.equals("cel") ? "1" : "2";
    JsonNode run =
        succeed("run --json " + DEPOTS, "--kernel", kernel, "--threads", threads, "--trace", trace)
            .json();
    assertThat(run.get("fingerprint").asText()).isEqualTo(DEPOTS_FINGERPRINT);
    assertThat(trace).hasSameBinaryContentAs(ReleasedData.path("model/trace.txt"));
  }

  @Test
  void theModelsSourceStillCompilesAndKeepsItsFingerprint() throws IOException {
    String source = FOLDER + "model/src/released/Depots.java";
    int code =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-d", folder.toString(), source);
    assertThat(code).isZero();
    JsonNode run = succeed("run --json released.Depots --classpath", folder).json();
    assertThat(run.get("fingerprint").asText()).isEqualTo(DEPOTS_FINGERPRINT);
  }
}
