package dev.simkit.cli.internal;

import dev.simkit.api.Model;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.io.File;
import java.time.Duration;

/** The {@link Clock}, which only the first process in a working folder builds at once. */
public final class SlowToBuild implements Scenario {
  static final Duration DELAY = Duration.ofSeconds(12);

  @Override
  public String name() {
    return "slow-to-build";
  }

  @Override
  public String description() {
    return "A clock that takes long to make";
  }

  @Override
  public Model build(Settings settings) {
    if (!new File("built-once").mkdir()) {
      try {
        Thread.sleep(DELAY.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    return new Clock().build(settings);
  }
}
