package dev.simkit.api.internal;

import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.Stretch;
import dev.simkit.api.Tick;
import dev.simkit.api.TimeSeries;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** The kernels' {@link Report}. */
public record RunReport(
    String kernel,
    int threads,
    long seed,
    Tick tick,
    StopReason stopReason,
    boolean isFinished,
    long time,
    Optional<String> endedBy,
    OptionalLong lastEventTime,
    String fingerprint,
    long committedEvents,
    long processedEvents,
    double wallSeconds,
    double setupSeconds,
    List<Stretch> stretches,
    Map<String, Long> model,
    Map<String, Long> totals,
    Map<String, Map<String, Number>> results,
    Map<String, Number> merged,
    Map<String, Map<String, List<TimeSeries.Point>>> series,
    Map<String, Object> kernelStats,
    List<String> warnings)
    implements Report {

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s on %d thread(s): %,d events in %.3f s, %s, fingerprint %s",
        kernel,
        threads,
        committedEvents,
        wallSeconds,
        stopReason,
        fingerprint);
  }
}
