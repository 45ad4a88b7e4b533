package dev.simkit.experiments.internal.run;

import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.Stretch;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.Experiment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.StringJoiner;

/** A run's report in a few lines, for people. */
public final class RunSummary {
  private static final int WIDTH = 84;

  private RunSummary() {}

  public static List<String> lines(Experiment experiment, Report report) {
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "%s on %s, %s, seed %d",
            experiment.scenario().name(),
            Kernel.named(report.kernel()).title(),
            Text.count(report.threads(), "thread"),
            report.seed()));
    addFigures(lines, "model", report.model());
    lines.add(line("stopped", stop(report)));
    lines.add(
        line(
            "events",
            Text.format(
                "%,d committed, %,d processed",
                report.committedEvents(), report.processedEvents())));
    lines.add(
        line(
            "speed",
            Text.format(
                "%,.0f events a second (%.3f s, after %.3f s of set-up)",
                report.eventsPerSecond(), report.wallSeconds(), report.setupSeconds())));
    addStretches(lines, report);
    lines.add(line("fingerprint", report.fingerprint()));
    addFigures(lines, "kernel", report.kernelStats());
    List<String> summary = hasResults(report) ? experiment.scenario().summary(report) : List.of();
    if (!summary.isEmpty()) {
      lines.add("");
      lines.addAll(summary);
    }
    return lines;
  }

  /** Returns false for a run that was interrupted before its LPs could report anything. */
  public static boolean hasResults(Report report) {
    return report.stopReason() != StopReason.INTERRUPTED
        || !report.results().isEmpty()
        || !report.totals().isEmpty();
  }

  private static String stop(Report report) {
    String time = report.tick().format(report.time());
    String reason =
        switch (report.stopReason()) {
          case END_TIME -> "at the end time";
          case PAUSED -> "for a pause at " + time;
          case ENDED_BY_LP -> "by " + report.endedBy().orElseThrow() + " at " + time;
          case DRAINED -> "with no event left";
          case INTERRUPTED -> "by an interrupt at " + time + ", so these results are INCOMPLETE";
        };
    OptionalLong last = report.lastEventTime();
    return last.isEmpty()
        ? reason
        : reason + "; last event at " + report.tick().format(last.getAsLong());
  }

  private static void addStretches(List<String> lines, Report report) {
    List<Stretch> stretches = report.stretches();
    if (stretches.size() == 1 && !stretches.get(0).isPilot()) {
      return;
    }
    String heading = "stretches";
    // A kernel may change its number of threads many times, so each number gets one line.
    for (List<Stretch> own : Groups.by(stretches, RunSummary::runner)) {
      long events = 0;
      double seconds = 0;
      for (Stretch each : own) {
        events += each.events();
        seconds += each.wallSeconds();
      }
      lines.add(
          line(
              heading,
              Text.format(
                  "%s: %s%s up to %s, in %.3f s",
                  runner(own.get(0)),
                  Text.count(events, "event"),
                  own.size() > 1 ? " in " + own.size() + " stretches" : "",
                  report.tick().format(own.get(own.size() - 1).endTime()),
                  seconds)));
      heading = "";
    }
  }

  private static String runner(Stretch stretch) {
    return stretch.kernel() + " on " + Text.count(stretch.threads(), "thread");
  }

  private static void addFigures(List<String> lines, String label, Map<String, ?> figures) {
    String heading = label;
    StringJoiner row = new StringJoiner(", ");
    for (Map.Entry<String, ?> figure : figures.entrySet()) {
      String text = figure.getKey() + " " + Text.figure(figure.getValue());
      if (row.length() > 0 && row.length() + text.length() > WIDTH) {
        lines.add(line(heading, row + ","));
        heading = "";
        row = new StringJoiner(", ");
      }
      row.add(text);
    }
    lines.add(line(heading, row.toString()));
  }

  private static String line(String label, String text) {
    return Text.format("  %-12s %s", label, text);
  }
}
