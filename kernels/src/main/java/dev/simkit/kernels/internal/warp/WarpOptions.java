package dev.simkit.kernels.internal.warp;

import dev.simkit.api.InputException;
import dev.simkit.api.Quantity;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.Partitioning;
import dev.simkit.kernels.internal.run.WorkerCountTuner;
import dev.simkit.kernels.internal.state.SavingMethod;
import java.util.List;

/**
 * WarpKit's options.
 *
 * @param window the optimism window: a duration, {@code adaptive} or {@code off}
 * @param calendar whether pending events are in a calendar queue, or else in a heap
 * @param maxUncommitted the events that a worker may keep for rollback, under flow control
 * @param savingInterval the events between two copies under periodic saving, or 0 to tune that for
 *     each LP
 * @param skipsSafe whether events in the {@link SafeZone} go unsaved
 * @param batch the most events that a worker runs between two reads of its mailboxes
 */
record WarpOptions(
    Partitioning partitioning,
    boolean repartitions,
    boolean adaptsWorkers,
    String window,
    boolean waitQueue,
    boolean calendar,
    boolean flowControl,
    int maxUncommitted,
    SavingMethod saving,
    int savingInterval,
    boolean skipsSafe,
    boolean bufferPools,
    int batch) {

  static final String ADAPTIVE = "adaptive";
  static final String OFF = "off";

  static WarpOptions read(Settings settings) {
    return new WarpOptions(
        Partitioning.read(settings),
        settings.flag("repartition", true),
        WorkerCountTuner.isAdaptive(settings, true),
        settings.get("window", ADAPTIVE, WarpOptions::checkWindow),
        settings.flag("wait-queue", true),
        settings.choice("event-list", "calendar", List.of("calendar", "heap")).equals("calendar"),
        settings.flag("flow-control", true),
        settings.integer("max-uncommitted", 8192, 1, 1 << 28),
        settings.choice("state-saving", SavingMethod.AUTO),
        settings.integer("saving-interval", 0, 0, 1 << 20),
        settings.flag("skip-safe", true),
        settings.flag("buffer-pools", true),
        settings.integer("batch", 512, 1, 1 << 20));
  }

  private static String checkWindow(String text) {
    if (!text.equals(ADAPTIVE) && !text.equals(OFF)) {
      try {
        Quantity.DURATION.parse(text);
      } catch (InputException e) {
        throw new InputException(
            "'" + text + "' is not adaptive, off or a duration such as 1ms", e);
      }
    }
    return text;
  }
}
