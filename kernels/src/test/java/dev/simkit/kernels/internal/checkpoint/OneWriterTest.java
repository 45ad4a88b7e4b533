package dev.simkit.kernels.internal.checkpoint;

import static dev.simkit.kernels.internal.checkpoint.SampleModels.shops;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.simkit.api.Event;
import dev.simkit.api.InputException;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program's checkpoints do no harm to those of another run. */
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
  void theCheckpointOfAnotherModelParameterSeedOrWarmUpIsNotReplaced() throws IOException {
    metronome(10).checkpoint(file()).run();
    byte[] before = Files.readAllBytes(file());
    for (Simulation other :
        List.of(shops(), metronome(20), metronome(10).seed(2), metronome(10).warmUp(5))) {
      assertThatThrownBy(() -> other.start().save(file()))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("run.ckpt", "another run", "delete it");
      assertThatThrownBy(() -> other.checkpoint(file()).start())
          .hasMessageContaining("another run");
    }
    assertThat(file()).hasBinaryContent(before);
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

  @Test
  void aProgramThatSavesAgainAndAgainCanBeRunTwiceAndHearsWhenItGoesBack() {
    for (int round = 0; round < 2; round++) {
      PausedRun run = metronome(10).start().advanceTo(30).save(file());
      assertThat(metronome(10).resume(file()).start().time()).isEqualTo(30);
      assertThat(run.advanceTo(50).save(file()).finish().warnings()).hasSize(round);
      metronome(10).resume(file()).until(200).checkpoint(file()).run();
    }
  }

  @Test
  void periodicCheckpointsOfARepeatedRunWaitUntilItHasCaughtUp() {
    metronome(10).start().advanceTo(50).save(file());
    PausedRun again = metronome(10).checkpoint(file(), Duration.ofNanos(1)).start();
    again.advanceTo(20).advanceTo(30);
    assertThat(CheckpointHeader.of(file()).time()).isEqualTo(50);
    again.advanceTo(70).advanceTo(71);
    assertThat(CheckpointHeader.of(file()).time()).isGreaterThanOrEqualTo(70);
  }
}
