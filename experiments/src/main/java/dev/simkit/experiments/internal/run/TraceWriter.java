package dev.simkit.experiments.internal.run;

import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.TraceLine;
import dev.simkit.experiments.internal.output.AtomicFile;
import dev.simkit.experiments.internal.workload.Experiment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The committed trace as a file: a heading, then a line for each trace line, with its time in
 * seconds, its LP and its text between tabs. Nothing in it depends on the kernel.
 */
public final class TraceWriter {
  private static final String MARK = "# simkit trace ";
  private static final String HEADING = MARK + "1: seconds, LP, text\n";

  private final Path path;
  private final AtomicFile file;
  private final int decimals;
  private final StringBuilder line = new StringBuilder();

  private TraceWriter(Path path, AtomicFile file, Tick tick) {
    this.path = path;
    this.file = file;
    decimals = Long.toString(tick.perSecond()).length() - 1;
  }

  /** Runs a simulation and keeps its trace, also if the run is interrupted or the model fails. */
  public static Report record(
      Simulation simulation,
      Function<Simulation, Report> runner,
      Experiment experiment,
      Path path,
      Consumer<TraceLine> alsoTo) {
    try (AtomicFile file = AtomicFile.replacing(path, MARK, "a trace")) {
      TraceWriter trace = new TraceWriter(path, file, experiment.model().tick());
      trace.write(HEADING);
      try {
        Report report = runner.apply(simulation.trace(alsoTo.andThen(trace::append)));
        file.commit();
        return report;
      } catch (ModelException failure) {
        file.commit();
        throw failure;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  private void append(TraceLine traced) {
    line.setLength(0);
    line.append(BigDecimal.valueOf(traced.time(), decimals).toPlainString());
    line.append('\t').append(traced.lp()).append('\t').append(traced.text()).append('\n');
    write(line.toString());
  }

  private void write(String text) {
    try {
      file.stream().write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }
}
