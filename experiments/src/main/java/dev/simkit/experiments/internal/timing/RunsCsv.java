package dev.simkit.experiments.internal.timing;

import dev.simkit.experiments.internal.output.Csv;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Timed runs as CSV: a row for each run, and a column for each kernel statistic. */
public final class RunsCsv {
  private RunsCsv() {}

  /**
   * Writes the file.
   *
   * @param varied the key of the varied parameter, or empty
   */
  public static void write(Path file, List<TimedRun> runs, String varied) {
    Map<String, Function<TimedRun, Object>> columns = new LinkedHashMap<>();
    columns.put("scenario", TimedRun::scenario);
    columns.put("kernel", TimedRun::kernel);
    columns.put("options", run -> run.choice().toString().replaceFirst("^[^:]*:?", ""));
    columns.put("threads", TimedRun::threads);
    columns.put("repeat", TimedRun::repeat);
    columns.put("varied", run -> varied);
    columns.put("value", TimedRun::value);
    columns.put("seed", TimedRun::seed);
    columns.put("end", TimedRun::end);
    columns.put("oversubscribed", TimedRun::oversubscribed);
    columns.put("fingerprint", TimedRun::fingerprint);
    columns.put("stopReason", run -> run.stopReason().name());
    columns.put("committedEvents", TimedRun::committedEvents);
    columns.put("processedEvents", TimedRun::processedEvents);
    columns.put("wallSeconds", TimedRun::wallSeconds);
    columns.put("setupSeconds", TimedRun::setupSeconds);
    columns.put("eventsPerSecond", TimedRun::eventsPerSecond);
    for (TimedRun any : runs) {
      for (String name : any.kernelStats().keySet()) {
        columns.putIfAbsent(name, run -> run.kernelStats().getOrDefault(name, ""));
      }
    }
    columns.put("fork", TimedRun::fork);
    columns.put("title", TimedRun::title);
    columns.put("from", TimedRun::from);
    columns.put("timedEvents", TimedRun::timedEvents);
    Csv.write(
        file,
        List.copyOf(columns.keySet()),
        runs.stream()
            .map(run -> columns.values().stream().map(column -> column.apply(run)).toList()));
  }
}
