package dev.simkit.benchmarks.internal.phold;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Tick;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.util.Locale;

/** A named PHOLD workload: the defaults of its settings, and its end time. */
public record PholdScenario(String name, int lps, int events, String lookahead, String end)
    implements Scenario {
  private static final int MAX_LPS = 1 << 24;

  @Override
  public String description() {
    return String.format(
        Locale.ROOT,
        "PHOLD: %,d LPs x %d events, lookahead %s, for %s",
        lps,
        events,
        lookahead,
        end);
  }

  @Override
  public Model build(Settings settings) {
    return parameters(settings).model().until(Tick.PICOSECOND.parse(end));
  }

  public Phold parameters(Settings settings) {
    Phold phold =
        new Phold(
            settings.integer("lps", lps, 1, MAX_LPS),
            settings.integer("events", events, 0, 100_000_000),
            settings.number("remote", 0.25, 0, 1),
            settings.duration("lookahead", lookahead),
            settings.duration("mean", "1ms"),
            settings.integer("work", 0, 0, 1_000_000_000));
    if (phold.mean() == 0 || phold.mean() < phold.lookahead()) {
      throw new InputException(
          "mean must be above zero and at least the lookahead (%s), but got %s"
              .formatted(
                  Tick.PICOSECOND.format(phold.lookahead()), Tick.PICOSECOND.format(phold.mean())));
    }
    return phold;
  }
}
