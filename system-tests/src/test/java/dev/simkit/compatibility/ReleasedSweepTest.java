package dev.simkit.compatibility;

import static dev.simkit.compatibility.ReleasedData.assertSameRows;
import static dev.simkit.compatibility.ReleasedData.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A stored sweep gives the released figures, whichever version of SimKit stored it. The shards
 * named {@code other-version} state a version that no build has.
 */
@Timeout(120)
class ReleasedSweepTest {
  private static final String METRICS =
      " --metric orders --metric committedEvents --metric kilograms.mean --metric depot[2]:delivered";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"shard-1, shard-2", "other-version-shard-1, other-version-shard-2"})
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void shardsOfOneVersionMerge(String first, String second) throws IOException {
    assertMerge(first, second);
  }

  @ParameterizedTest
  @CsvSource({"shard-1, other-version-shard-2", "other-version-shard-1, shard-2"})
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void shardsOfTwoVersionsMerge(String first, String second) throws IOException {
    assertMerge(first, second);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shard-1", "other-version-shard-1"})
  void aSweepContinuesFromItsStoredRuns(String shard) throws IOException {
    Path out = ReleasedData.copy("sweep/" + shard, folder);
    FileTime longAgo = FileTime.fromMillis(0);
    Path storedRun = Files.setLastModifiedTime(out.resolve("runs/run-000000.json"), longAgo);

    succeed(
        "sweep "
            + ReleasedData.DEPOTS
            + " --set gap=3ms --vary end=100ms,200ms --warm-up 20ms --seed 3 --replications 2"
            + METRICS,
        "--out",
        out);
    assertReleasedFigures(out);
    assertThat(Files.getLastModifiedTime(storedRun)).as("it is not run again").isEqualTo(longAgo);
    assertMergesAlone(out);
  }

  private void assertMerge(String first, String second) throws IOException {
    Path gathered = ReleasedData.copy("sweep/" + first, folder);
    succeed("merge" + METRICS, gathered, ReleasedData.copy("sweep/" + second, folder));
    assertReleasedFigures(gathered);
    assertMergesAlone(gathered);
  }

  /** Asserts that every run is now stored in this one folder, and can be read back. */
  private static void assertMergesAlone(Path sweep) throws IOException {
    Files.delete(sweep.resolve("summary.csv"));
    Files.delete(sweep.resolve("runs.csv"));
    succeed("merge" + METRICS, sweep);
    assertReleasedFigures(sweep);
  }

  private static void assertReleasedFigures(Path sweep) throws IOException {
    assertSameRows(sweep.resolve("summary.csv"), "sweep/summary.csv");
    assertSameRows(sweep.resolve("runs.csv"), "sweep/runs.csv");
  }
}
