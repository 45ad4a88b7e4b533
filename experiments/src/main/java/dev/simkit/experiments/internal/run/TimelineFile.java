package dev.simkit.experiments.internal.run;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import dev.simkit.experiments.internal.output.Json;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.run.ActivityLog.Sample;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An {@link ActivityLog} in the trace-event format, which Perfetto and Chrome open. */
public final class TimelineFile {
  private static final String FORMAT = "simkit-timeline";
  private static final int STRETCH_TRACK = 1;
  private static final int FIRST_WORKER_TRACK = 2;

  private final List<Sample> samples;
  private final List<Map<String, Object>> events = new ArrayList<>();

  private TimelineFile(List<Sample> samples) {
    this.samples = samples;
  }

  /** Throws an {@link InputException} if the file holds other work, or cannot be written. */
  static void claim(Path file, String runId, boolean overwrite) {
    String mark = "{%n  \"format\" : \"%s\",".formatted(FORMAT);
    AtomicFile.checkReplacing(file, mark, "a timeline");
    if (!overwrite
        && AtomicFile.hasContent(file)
        && !AtomicFile.startsWith(file, "%s%n  \"run\" : \"%s\"".formatted(mark, runId))) {
      throw OutputFolder.holds(file, "the timeline of another run");
    }
  }

  static void write(Path file, String runId, ActivityLog log, Experiment experiment) {
    TimelineFile timeline = new TimelineFile(log.samples());
    timeline.name("process_name", STRETCH_TRACK, experiment.scenario().name());
    timeline.addStretches();
    timeline.addWorkers();
    timeline.addCounters(experiment.model().tick());
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", FORMAT);
    fields.put("run", runId);
    fields.put("formatVersion", 1);
    fields.put("traceEvents", timeline.events);
    StringWriter json = new StringWriter();
    Json.print(fields, new PrintWriter(json));
    AtomicFile.write(file, json.toString());
  }

  private void addStretches() {
    name("thread_name", STRETCH_TRACK, "Stretches");
    forEachSpell(
        i -> samples.get(i).kernel(),
        (kernel, from, to) ->
            slice(
                kernel.isEmpty() ? "set-up or report" : kernel, STRETCH_TRACK, from, to, Map.of()));
  }

  /**
   * A wait may be far shorter than the time between samples, so a slice is named for its greater
   * part.
   */
  private void addWorkers() {
    int workers = samples.get(samples.size() - 1).busyNanos().size();
    for (int i = 0; i < workers; i++) {
      int worker = i;
      name("thread_name", FIRST_WORKER_TRACK + worker, "Worker " + worker);
      forEachSpell(
          at ->
              samples.get(at).kernel().isEmpty()
                  ? ""
                  : busyShare(worker, samples.get(at - 1), samples.get(at)) >= 0.5
                      ? "working"
                      : "waiting",
          (state, from, to) -> {
            if (!state.isEmpty()) {
              slice(
                  state,
                  FIRST_WORKER_TRACK + worker,
                  from,
                  to,
                  Map.of("busyShare", busyShare(worker, from, to)));
            }
          });
    }
  }

  private static double busyShare(int worker, Sample from, Sample to) {
    long busy = ActivityLog.busyNanos(to, worker) - ActivityLog.busyNanos(from, worker);
    return (double) busy / (double) Math.max(1, to.nanos() - from.nanos());
  }

  /** A counter holds its value until its next, so a rate goes at the start of its interval. */
  private void addCounters(Tick tick) {
    boolean rollsBack = samples.get(samples.size() - 1).rollbacks() > 0;
    for (int i = 1; i < samples.size(); i++) {
      Sample from = samples.get(i - 1);
      Sample to = samples.get(i);
      if (to.committedTicks() > from.committedTicks()) {
        counter("GVT", to, "seconds", tick.toSeconds(to.committedTicks()));
      }
      double busy =
          IntStream.range(0, to.busyNanos().size()).mapToDouble(w -> busyShare(w, from, to)).sum();
      counter("Busy", from, "workers", busy);
      double seconds = (double) Math.max(1, to.nanos() - from.nanos()) / 1e9;
      if (rollsBack) {
        counter(
            "Rollbacks", from, "a second", (double) (to.rollbacks() - from.rollbacks()) / seconds);
        counter(
            "Undone events",
            from,
            "a second",
            (double) (to.undoneEvents() - from.undoneEvents()) / seconds);
      }
    }
  }

  private interface SpellVisitor {
    void visit(String state, Sample from, Sample to);
  }

  /** Joins consecutive intervals with one state, which is asked of the sample that ends each. */
  private void forEachSpell(IntFunction<String> stateBefore, SpellVisitor visitor) {
    int start = 0;
    for (int i = 1; i < samples.size(); i++) {
      String state = stateBefore.apply(i);
      if (i == samples.size() - 1 || !state.equals(stateBefore.apply(i + 1))) {
        visitor.visit(state, samples.get(start), samples.get(i));
        start = i;
      }
    }
  }

  private void name(String what, int track, String name) {
    add("M", what, track, 0, Map.of("name", name));
  }

  private void slice(String name, int track, Sample from, Sample to, Map<String, Object> details) {
    add("X", name, track, micros(from), details).put("dur", micros(to) - micros(from));
  }

  private void counter(String name, Sample at, String unit, double value) {
    add("C", name, STRETCH_TRACK, micros(at), Map.of(unit, value));
  }

  private Map<String, Object> add(
      String phase, String name, int track, long micros, Map<String, Object> details) {
    Map<String, Object> event =
        new TreeMap<>(
            Map.of(
                "ph", phase, "name", name, "pid", 1, "tid", track, "ts", micros, "args", details));
    events.add(event);
    return event;
  }

  private static long micros(Sample sample) {
    return sample.nanos() / 1000;
  }
}
