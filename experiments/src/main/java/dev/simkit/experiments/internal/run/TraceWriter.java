package dev.simkit.experiments.internal.run;

import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.Tick;
import dev.simkit.api.TraceLine;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The committed trace as a file: a heading, then a line for each trace line, with its time in
 * seconds, its LP and its text between tabs. Nothing in it depends on the kernel.
 *
 * <p>With checkpoints it is written in place, so that each can say how much of it is its own, and
 * otherwise as a draft. The file is not touched until the run is past the {@link StoredTrace}, so a
 * run that is refused leaves it as it was.
 */
final class TraceWriter implements Consumer<TraceLine> {
  static final String MARK = "# simkit trace ";
  private static final String HEADING = MARK + "1: seconds, LP, text\n";

  private final Path path;
  private final StoredTrace stored;
  private final int decimals;
  private final StringBuilder line = new StringBuilder();
  private @Nullable AtomicFile draft;
  private @Nullable FileOutputStream file;
  private OutputStream out = OutputStream.nullOutputStream();

  TraceWriter(Path path, StoredTrace stored, Tick tick) {
    this.path = path;
    this.stored = stored;
    decimals = Long.toString(tick.perSecond()).length() - 1;
  }

  /** Makes a run and keeps its trace, also if the run is interrupted or the model fails. */
  Report record(boolean inPlace, Function<Consumer<TraceLine>, Report> runner) {
    try (stored;
        AtomicFile whole = inPlace ? null : AtomicFile.replacing(path, MARK, "a trace")) {
      draft = whole;
      out = whole == null ? out : whole.stream();
      try {
        Report report = runner.apply(this);
        if (RunSummary.hasResults(report)) {
          keep();
        }
        if (report.isFinished()) {
          stored.requireNoRest();
        }
        return report;
      } catch (ModelException failure) {
        if (!inPlace) {
          keep();
        }
        throw failure;
      } finally {
        out.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  private void keep() throws IOException {
    write("");
    if (draft != null && !stored.hasRest()) {
      draft.commit();
      stored.replaced();
    }
  }

  @Override
  public void accept(TraceLine traced) {
    line.setLength(0);
    line.append(BigDecimal.valueOf(traced.time(), decimals).toPlainString());
    line.append('\t').append(Text.escaped(traced.lp()));
    line.append('\t').append(Text.escaped(traced.text())).append('\n');
    try {
      write(line.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  /** Puts all the lines so far on the disk, and returns them; a pipe has nothing to go back to. */
  StoredTrace.@Nullable Prefix sync() {
    try {
      write("");
      out.flush();
      if (!Files.isRegularFile(path)) {
        return null;
      }
      if (file != null) {
        file.getFD().sync();
      }
      return stored.prefix();
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  /** Hears that a checkpoint now needs all the lines so far. */
  void checkpointed() {
    try {
      if (file != null && Files.isRegularFile(path)) {
        stored.markTail();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  private void write(String text) throws IOException {
    if (stored.isAtStart() && !text.equals(HEADING)) {
      write(HEADING);
    }
    if (draft == null && file == null && !stored.hasRest()) {
      stored.cutTail();
      file = new FileOutputStream(path.toFile(), true);
      out = new BufferedOutputStream(file, 1 << 16);
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    stored.pass(bytes);
    out.write(bytes);
  }
}
