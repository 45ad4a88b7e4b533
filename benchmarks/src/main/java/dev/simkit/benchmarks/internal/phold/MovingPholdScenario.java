package dev.simkit.benchmarks.internal.phold;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Tick;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.util.List;
import java.util.Locale;

/** A PHOLD workload with a travelling busy quarter, and the settings that this adds. */
record MovingPholdScenario(PholdScenario base) implements Scenario {
  @Override
  public String name() {
    return base.name();
  }

  @Override
  public String description() {
    return base.description() + "; a busy quarter travels";
  }

  @Override
  public Model build(Settings settings) {
    Phold phold = base.parameters(settings);
    double bias = settings.number("bias", 0.75, 0, 1);
    long lapTicks = settings.duration("lap", "1200ms");
    if (lapTicks < phold.lps()) {
      throw new InputException(
          "lap must be at least 1ps for each LP, but got " + Tick.PICOSECOND.format(lapTicks));
    }
    return new MovingPhold(phold, bias, lapTicks / phold.lps())
        .model()
        .until(Tick.PICOSECOND.parse(base.end()));
  }

  @Override
  public List<String> summary(Report report) {
    long all = report.totals().getOrDefault("handled", 0L);
    long busy = report.totals().getOrDefault("handledWhileBusy", 0L);
    double percent = 100.0 * (double) busy / (double) Math.max(1, all);
    return List.of(
        String.format(Locale.ROOT, "the busy quarter handled %.1f%% of %,d events", percent, all));
  }
}
