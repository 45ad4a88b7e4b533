package dev.simkit.kernels.internal.checkpoint;

import static dev.simkit.kernels.internal.checkpoint.SampleModels.shops;
import static dev.simkit.kernels.internal.checkpoint.SampleModels.single;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.PausedRun;
import dev.simkit.api.RandomStream;
import dev.simkit.api.Report;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.Stretch;
import dev.simkit.api.Tick;
import dev.simkit.api.TraceLine;
import dev.simkit.kernels.internal.checkpoint.SampleModels.Ticking;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("run.ckpt");
  }

  @Test
  void aCheckpointKeepsIdentitiesAndCanBeResumedManyTimes() {
    Report unbroken = shops().run();
    shops().start().advanceTo(20_000).save(file());
    for (String kernel : List.of("cel", "wai", "cel")) {
      Report resumed = shops().kernel(kernel).resume(file()).run();
      assertThat(resumed.warnings()).isEmpty();
      assertThat(resumed.results()).isEqualTo(unbroken.results());
      assertThat(resumed.fingerprint()).isEqualTo(unbroken.fingerprint());
      assertThat(resumed.stretches().get(0))
          .extracting(Stretch::kernel, Stretch::endTime)
          .containsExactly("cel", 20_000L);
    }
  }

  @Test
  void reportsOnTheWayAreUndoneAndTraceNothing() {
    List<TraceLine> trace = new ArrayList<>();
    PausedRun run = shops().trace(trace::add).start();
    assertThat(
            run.advanceUntil(
                1000, report -> report.result("shop[0]", "wait.count").longValue() > 2500))
        .isTrue();
    assertThat(run.time()).isEqualTo(3000);
    assertThat(trace).isEmpty();
    assertThat(run.advanceUntil(10_000, report -> false)).isFalse();
    assertThat(run.finish().fingerprint()).isEqualTo(shops().run().fingerprint());
    assertThat(trace).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"100, 30000", "25000, 25001", "30000, 24000", "30000, 10000"})
  void aRunResumesToAnotherEndWithItsTimersAndLateSends(long firstEnd, long end) {
    shops()
        .until(firstEnd)
        .start()
        .advanceTo(Math.min(firstEnd, end == 25_001 ? firstEnd : 10_000))
        .save(file());
    Report resumed = shops().until(end).resume(file()).run();
    Report unbroken = shops().until(end).run();
    assertThat(resumed.warnings()).isEmpty();
    assertThat(resumed.fingerprint()).isEqualTo(unbroken.fingerprint());
    assertThat(resumed.stopReason()).isEqualTo(unbroken.stopReason());
  }

  @Test
  void aModelThatReadsItsEndTimeIsRepeatedForAnotherEnd() {
    Supplier<Lp> factory = Counting::new;
    single(factory).checkpoint(file()).run();
    Report longer = single(factory).until(200).resume(file()).run();
    assertThat(longer.result("lp", "left")).isEqualTo(199 * 200 / 2L);
    assertThat(longer.warnings())
        .singleElement()
        .asString()
        .contains("recipe", "depends on its end time");
  }

  @Test
  void otherReadOnlyDataResumesByTheRecipeIfTheEventsAreTheSame() {
    shops(3).start().advanceTo(500).save(file());
    Report resumed = shops(4).resume(file()).run();
    assertThat(resumed.fingerprint()).isEqualTo(shops(4).run().fingerprint());
    assertThat(resumed.warnings())
        .singleElement()
        .asString()
        .contains("recipe", "other parameters or data");
  }

  @Test
  void anotherRunIsRefusedWithTheCause() {
    shops().start().advanceTo(500).save(file());
    Model idle = new Model(Tick.SECOND).until(30_000);
    idle.addAll("shop", 2, index -> new Ticking());
    Map<String, Simulation> others =
        Map.of(
            "its seed is 1, but this run's is 2",
            shops().seed(2),
            "warm-up period is 0s",
            shops().warmUp(5),
            "taken at 500s, which is after the end time of 499s",
            shops().until(499),
            "another model, with 2 LPs",
            single(() -> new Ticking()),
            "no longer has the same events up to 500s",
            Simulation.of(idle));
    others.forEach(
        (cause, other) ->
            assertThatThrownBy(other.resume(file())::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
  }

  @Test
  void anInterruptedRunWritesItsCheckpoint() {
    Thread caller = Thread.currentThread();
    Report stopped =
        shops()
            .kernel("elp")
            .threads(2)
            .checkpoint(file())
            .progress(
                time -> {
                  if (time > 1000) {
                    caller.interrupt();
                  }
                })
            .until(Long.MAX_VALUE)
            .run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    long end = stopped.time() + 100;
    assertThat(shops().until(end).resume(file()).run().fingerprint())
        .isEqualTo(shops().until(end).run().fingerprint());
  }

  private static final class Counting extends Ticking {
    private long left;

    @Override
    void tick() {
      left += endTime() - now();
    }

    @Override
    protected void report(Results out) {
      out.count("left", left);
    }
  }

  private static final class OwnStream extends Ticking {
    private final RandomStream stream = RandomStream.of(5, "own");
    private long sum;

    @Override
    void tick() {
      sum += stream.nextInt(100);
    }

    @Override
    protected void report(Results out) {
      out.count("sum", sum);
    }
  }

  @Test
  void aStreamThatTheModelHasMadeIsStoredLikeAnyOtherState() {
    single(OwnStream::new).start().advanceTo(50).save(file());
    Report resumed = single(OwnStream::new).resume(file()).run();
    assertThat(resumed.warnings()).isEmpty();
    assertThat(resumed.results()).isEqualTo(single(OwnStream::new).run().results());
  }
}
