package dev.simkit.experiments.internal.timing;

import dev.simkit.api.InputException;
import java.util.List;
import java.util.Map;

/**
 * Where one configuration's time went, as it is stored.
 *
 * @param value the varied parameter's value, or empty
 * @param label the kernel's title with its options
 * @param shares of the time of all its threads; they add up to 1
 */
public record TimeProfile(
    String scenario, String value, String label, int threads, Map<Activity, Double> shares) {
  /** Refuses shares that no run gives, since stored ones may have been edited. */
  public TimeProfile {
    if (!shares.values().stream().allMatch(share -> share >= 0 && share <= 1)) {
      throw new InputException("shares must be from 0 to 1");
    }
  }

  static TimeProfile of(TimedRun run, Map<Activity, Double> shares) {
    String label = new ConfigurationResults(List.of(run)).label();
    return new TimeProfile(run.scenario(), run.value(), label, run.threads(), shares);
  }

  public double share(Activity activity) {
    return shares.getOrDefault(activity, 0.0);
  }
}
