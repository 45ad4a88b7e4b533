package dev.simkit.experiments.internal.run;

import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.Tick;
import dev.simkit.api.TraceLine;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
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
public final class TraceWriter implements Consumer<TraceLine> {
  static final String MARK = "# simkit trace ";
  static final String HEADING = MARK + "1: seconds, LP, text\n";

  private final Path path;
  private final OutputStream out;
  private final int decimals;
  private final StringBuilder line = new StringBuilder();

  TraceWriter(Path path, OutputStream out, Tick tick) {
    this.path = path;
    this.out = out;
    decimals = Long.toString(tick.perSecond()).length() - 1;
  }

  /** Makes a run and keeps its trace, also if the run is interrupted or the model fails. */
  public static Report record(Path path, Tick tick, Function<Consumer<TraceLine>, Report> runner) {
    try (AtomicFile file = AtomicFile.replacing(path, MARK, "a trace")) {
      file.stream().write(HEADING.getBytes(StandardCharsets.UTF_8));
      try {
        Report report = runner.apply(new TraceWriter(path, file.stream(), tick));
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

  @Override
  public void accept(TraceLine traced) {
    line.setLength(0);
    line.append(BigDecimal.valueOf(traced.time(), decimals).toPlainString());
    line.append('\t').append(traced.lp()).append('\t').append(traced.text()).append('\n');
    try {
      out.write(line.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }
}
