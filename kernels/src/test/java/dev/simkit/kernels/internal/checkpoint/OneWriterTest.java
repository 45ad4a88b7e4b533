package dev.simkit.kernels.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program's checkpoint has one writer at a time. */
class OneWriterTest {
  @TempDir Path folder;

  private static final class Metronome extends Lp {
    private final long period;

    Metronome(long period) {
      this.period = period;
    }

    @Override
    protected void initialize() {
      send(self(), period, 0);
    }

    @Override
    protected void process(Event event) {
      trace("beat");
      send(self(), period, 0);
    }
  }

  private static Simulation metronome(long period) {
    Model model = new Model().until(100);
    model.add("metronome", () -> new Metronome(period));
    return Simulation.of(model);
  }

  private Path file() {
    return folder.resolve("run.ckpt");
  }

  @Test
  void aProgramMayUseOneFileForOneModelAfterAnother() {
    metronome(10).checkpoint(file()).run();
    metronome(20).start().advanceTo(30).save(file());

    assertThat(metronome(20).resume(file()).start().time()).isEqualTo(30);
    assertThat(folder.toFile().list()).containsExactly("run.ckpt");
  }

  @Test
  void aFileThatARunIsWritingIsRefusedToASecondUntilItEnds() {
    List<Throwable> refusals = new ArrayList<>();
    metronome(60)
        .checkpoint(file())
        .trace(
            line -> {
              refusals.add(catchThrowable(() -> metronome(60).checkpoint(file()).run()));
              refusals.add(catchThrowable(() -> metronome(60).start().save(file())));
            })
        .run();
    assertThat(refusals)
        .hasSize(2)
        .allSatisfy(refusal -> assertThat(refusal).hasMessageContaining("another run is writing"));
    assertThat(metronome(60).checkpoint(file()).run().warnings()).isEmpty();
  }
}
