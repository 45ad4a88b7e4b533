package dev.simkit.kernels.internal.check;

import java.util.Optional;
import java.util.function.Supplier;

/** Detects a change in data that must not change, comparing large data less often. */
final class ChangeDetector {
  private static final int COST_PER_EVENT = 100;

  private final Supplier<Snapshot> reader;
  private Snapshot last;
  private long events;

  ChangeDetector(Supplier<Snapshot> reader) {
    this.reader = reader;
    last = reader.get();
  }

  /** Call it after each event. If a comparison is due or forced, it returns what changed. */
  Optional<String> poll(boolean force) {
    if (++events <= last.cost() / COST_PER_EVENT && !force) {
      return Optional.empty();
    }
    Snapshot earlier = last;
    long since = events - 1;
    last = reader.get();
    events = 0;
    return earlier
        .difference(last)
        .map(
            change ->
                since == 0
                    ? change
                    : change + " (in this event or one of the " + since + " before it)");
  }
}
