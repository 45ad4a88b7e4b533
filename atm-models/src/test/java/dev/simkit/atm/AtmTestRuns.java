package dev.simkit.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.scenario.Settings;
import dev.simkit.atm.internal.file.AtmFileScenario;
import dev.simkit.text.internal.TextFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Builds and runs the small networks that tests write as text. */
final class AtmTestRuns {
  static final String HEADER = "format: simkit-atm\nversion: 2\n";

  private AtmTestRuns() {}

  /** Returns the model of a file that has the two header lines and then this text. */
  static Model model(String text, Map<String, String> settings) {
    return build(text, Settings.of(settings));
  }

  static List<String> warnings(String text) {
    Settings settings = Settings.of(Map.of());
    build(text, settings);
    return settings.warnings();
  }

  private static Model build(String text, Settings given) {
    TextFile file = TextFile.decode("net.yaml", (HEADER + text).getBytes(StandardCharsets.UTF_8));
    Model model = AtmFileScenario.parse("net", file).build(given);
    given.rejectUnknown();
    return model;
  }

  static Report run(String text) {
    return Simulation.of(model(text, Map.of())).run();
  }

  static Report run(String text, String key, String value) {
    return Simulation.of(model(text, Map.of(key, value))).run();
  }

  static double figure(Report report, String lp, String metric) {
    return report.result(lp, metric).doubleValue();
  }

  /** Returns the sum of a figure over all the LPs that report it. */
  static double sum(Report report, String metric) {
    return report.results().values().stream()
        .mapToDouble(figures -> figures.getOrDefault(metric, 0).doubleValue())
        .sum();
  }

  /** Asserts that a model has one fingerprint on every kernel, with 1, 2 and 4 threads. */
  static Report assertKernelsAgree(Model model, long endTicks) {
    Report expected = Simulation.of(model).until(endTicks).run();
    for (Kernel kernel : Kernel.all()) {
      for (int threads : kernel.isParallel() ? List.of(1, 2, 4) : List.<Integer>of()) {
        Report report =
            Simulation.of(model).until(endTicks).kernel(kernel.name()).threads(threads).run();
        assertThat(report.fingerprint())
            .as("%s on %d", kernel.name(), threads)
            .isEqualTo(expected.fingerprint());
      }
    }
    return expected;
  }
}
