package dev.simkit.benchmarks.internal.report;

import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Study;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A study as {@code runs.csv}: a row for each run, and a column for each kernel statistic. */
public final class StudyCsv {
  private static final int FORMAT_VERSION = 1;

  private StudyCsv() {}

  /** Returns the file's text. */
  public static String write(Study study) {
    Map<String, Function<Run, Object>> columns = columns(study);
    StringWriter text = new StringWriter();
    try (SequenceWriter rows = new CsvMapper().writer().writeValues(text)) {
      rows.write(columns.keySet().stream().map(StudyCsv::cell).toList());
      for (Run run : study.runs()) {
        rows.write(columns.values().stream().map(column -> cell(column.apply(run))).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static Map<String, Function<Run, Object>> columns(Study study) {
    Map<String, Function<Run, Object>> columns = new LinkedHashMap<>();
    columns.put("scenario", Run::scenario);
    columns.put("kernel", Run::kernel);
    columns.put("options", run -> run.choice().toString().replaceFirst("^[^:]*:?", ""));
    columns.put("threads", Run::threads);
    columns.put("repeat", Run::repeat);
    columns.put("varied", run -> study.method().varied());
    columns.put("value", Run::value);
    columns.put("seed", Run::seed);
    columns.put("end", Run::end);
    columns.put("oversubscribed", Run::oversubscribed);
    columns.put("fingerprint", Run::fingerprint);
    columns.put("stopReason", run -> run.stopReason().name());
    columns.put("committedEvents", Run::committedEvents);
    columns.put("processedEvents", Run::processedEvents);
    columns.put("wallSeconds", Run::wallSeconds);
    columns.put("setupSeconds", Run::setupSeconds);
    columns.put("eventsPerSecond", Run::eventsPerSecond);
    for (Run any : study.runs()) {
      for (String name : any.kernelStats().keySet()) {
        columns.putIfAbsent(name, run -> run.kernelStats().getOrDefault(name, ""));
      }
    }
    columns.put("formatVersion", run -> FORMAT_VERSION);
    return columns;
  }

  /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
  public static Object cell(Object value) {
    if (value instanceof Number || value instanceof Boolean) {
      return value;
    }
    String text = value.toString();
    return text.matches("(?s)\\s*[-=+@].*") && !text.matches("-[\\d.]+") ? "'" + text : text;
  }
}
