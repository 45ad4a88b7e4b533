package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.Stretch;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one timed run gave.
 *
 * @param fingerprint empty for another simulator, whose random numbers are its own
 * @param timedEvents those of the committed events that the named kernel ran in the timed span
 * @param wallSeconds the time that those took
 * @param setupSeconds with any pilot
 */
public record Measurement(
    String fingerprint,
    StopReason stopReason,
    long committedEvents,
    long processedEvents,
    long timedEvents,
    double wallSeconds,
    double setupSeconds,
    Map<String, Object> kernelStats,
    List<String> warnings) {

  /** Makes one of a run in which every event was timed. */
  public Measurement(
      String fingerprint,
      StopReason stopReason,
      long committedEvents,
      long processedEvents,
      double wallSeconds,
      double setupSeconds,
      Map<String, Object> kernelStats,
      List<String> warnings) {
    this(
        fingerprint,
        stopReason,
        committedEvents,
        processedEvents,
        committedEvents,
        wallSeconds,
        setupSeconds,
        kernelStats,
        warnings);
  }

  static Measurement of(Report report, long fromTicks) {
    List<Stretch> own =
        report.stretches().stream().filter(each -> each.startTime() >= fromTicks).toList();
    List<Stretch> timed = own.stream().filter(each -> !each.isPilot()).toList();
    double pilotSeconds =
        own.stream().filter(Stretch::isPilot).mapToDouble(Stretch::wallSeconds).sum();
    return new Measurement(
        report.fingerprint(),
        report.stopReason(),
        report.committedEvents(),
        report.processedEvents(),
        timed.stream().mapToLong(Stretch::events).sum(),
        timed.stream().mapToDouble(Stretch::wallSeconds).sum(),
        report.setupSeconds() + pilotSeconds,
        report.kernelStats(),
        report.warnings());
  }

  Measurement withWarning(@Nullable String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.ofNullable(warning)).toList();
    return new Measurement(
        fingerprint,
        stopReason,
        committedEvents,
        processedEvents,
        timedEvents,
        wallSeconds,
        setupSeconds,
        kernelStats,
        all);
  }
}
