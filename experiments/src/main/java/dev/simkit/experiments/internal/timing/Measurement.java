package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one timed run gave.
 *
 * @param fingerprint empty for another simulator, whose random numbers are its own
 */
public record Measurement(
    String fingerprint,
    StopReason stopReason,
    long committedEvents,
    long processedEvents,
    double wallSeconds,
    double setupSeconds,
    Map<String, Object> kernelStats,
    List<String> warnings) {

  static Measurement of(Report report) {
    return new Measurement(
        report.fingerprint(),
        report.stopReason(),
        report.committedEvents(),
        report.processedEvents(),
        report.wallSeconds(),
        report.setupSeconds(),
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
        wallSeconds,
        setupSeconds,
        kernelStats,
        all);
  }
}
