package dev.simkit.benchmarks.internal.pcs;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.input.MeanTime;
import java.util.List;
import java.util.Locale;

/** The scenario {@code pcs}: the settings of {@link Pcs}, and its grade of service. */
public final class PcsScenario implements Scenario, ScenarioProvider {
  @Override
  public List<Scenario> builtIn() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "pcs";
  }

  @Override
  public String description() {
    return "Mobile phones on a torus of 100 x 100 cells, with no lookahead, for 1h";
  }

  @Override
  public Model build(Settings settings) {
    Pcs pcs =
        new Pcs(
            settings.integer("side", 100, 1, 2048),
            settings.integer("channels", 15, 0, 1_000_000),
            settings.integer("phones", 50, 0, 1_000_000),
            MeanTime.read(settings, "call-gap", "200s"),
            MeanTime.read(settings, "call-length", "50s"),
            MeanTime.readOrForever(settings, "stay", "100s"));
    return pcs.model().until(MeanTime.TICK.parse("1h"));
  }

  @Override
  public List<String> summary(Report report) {
    return List.of(
        losses(report, "calls", "calls", "blocked"),
        losses(report, "hand-overs", "handOvers", "dropped"));
  }

  private static String losses(Report report, String label, String triedKey, String lostKey) {
    long tried = report.totals().getOrDefault(triedKey, 0L);
    long lost = report.totals().getOrDefault(lostKey, 0L);
    double percent = 100.0 * (double) lost / (double) Math.max(1, tried);
    return String.format(
        Locale.ROOT, "%s: %,d, of which %,d %s (%.3f%%)", label, tried, lost, lostKey, percent);
  }
}
