package dev.simkit.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.InputException;
import dev.simkit.cli.internal.CommandResult;
import dev.simkit.experiments.internal.compare.ComparisonData;
import dev.simkit.experiments.internal.compare.ComparisonFolder;
import dev.simkit.experiments.internal.sweep.SweepFolder;
import dev.simkit.experiments.internal.sweep.SweepReport;
import dev.simkit.experiments.internal.sweep.SweepResults;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A result that has been damaged on disk is still shown, or else refused. */
class StoredResultFuzzTest {
  @TempDir Path folder;

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void comparisons() throws Exception {
    String compare = "compare clock --kernels cel --no-baselines --repeats 1 --jvm-warm-up 0 --out";
    assertThat(CommandResult.of(compare, folder).code()).isZero();
    Path file = folder.resolve("runs.json");
    String sample = Files.readString(file);

    Fuzz.ofFile(200, file, this::tabulateComparison).from(sample);
  }

  private void tabulateComparison() {
    ComparisonData data = ComparisonFolder.read(folder);
    data.problems();
    ComparisonFolder.summary(data);
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void sweepsAndTheirRuns() throws Exception {
    String sweep = "sweep clock --vary fail-at=50,60 --replications 1 --out";
    assertThat(CommandResult.of(sweep, folder).code()).isZero();

    for (String name : List.of("runs/run-000001.json", "sweep.json")) {
      Path file = folder.resolve(name);
      byte[] whole = Files.readAllBytes(file);
      Fuzz.ofFile(200, file, this::tabulateSweep).from(whole);
      Files.write(file, whole);
    }
  }

  /** A damaged run counts as one that has yet to be made, and {@code merge} then fails. */
  private void tabulateSweep() {
    SweepResults findings = SweepResults.of(SweepFolder.open(folder), List.of());
    if (!findings.runs().isEmpty()) {
      new SweepReport(findings).table().lines();
    }
    if (findings.gap().isPresent()) {
      throw new InputException(findings.gap().get());
    }
  }
}
