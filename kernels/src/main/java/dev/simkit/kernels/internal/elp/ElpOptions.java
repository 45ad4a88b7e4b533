package dev.simkit.kernels.internal.elp;

import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.run.WorkerCountTuner;
import java.util.List;

/**
 * ELP's options.
 *
 * @param adaptive whether measurements choose how many threads are active
 * @param batch the most events in one claim
 * @param searchDepth the number of unsafe events at which a search gives up
 * @param heavyNanos the least cost of an event that is worth running in parallel
 * @param tableWidth the most LPs in a row of the path-lookahead table
 */
record ElpOptions(
    Architecture architecture,
    boolean adaptive,
    int batch,
    int searchDepth,
    long heavyNanos,
    int tableWidth) {
  private static final int MAX_SETTING = 4096;

  /** Who looks for safe events: every worker, or a master on their behalf. */
  enum Architecture {
    PEER,
    MASTER
  }

  /** The published algorithm is a set of other defaults, so each can be changed alone. */
  static ElpOptions read(Settings settings) {
    boolean published =
        settings
            .choice("algorithm", "batched", List.of("batched", "published"))
            .equals("published");
    return new ElpOptions(
        settings.choice("architecture", Architecture.PEER),
        WorkerCountTuner.isAdaptive(settings, !published),
        settings.integer("batch", published ? 1 : 32, 1, MAX_SETTING),
        settings.integer("search-depth", published ? 1 : 16, 1, MAX_SETTING),
        settings.duration("heavy", published ? "0us" : "1us") / Time.nanos(1),
        settings.integer("table-width", 128, 0, MAX_SETTING));
  }

  /** Returns how many of the active threads run batches: a master does not. */
  int workersAmong(int activeThreads) {
    return Math.max(1, architecture == Architecture.MASTER ? activeThreads - 1 : activeThreads);
  }
}
