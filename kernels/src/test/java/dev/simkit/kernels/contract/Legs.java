package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.ModelException;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.CheckpointPlan;
import dev.simkit.api.internal.RunPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One run in several legs, each on a setup of its own, with a pause between each two. */
record Legs(List<Setup> setups, List<Long> pauses) {
  static Legs on(Setup setup, long... pauses) {
    return new Legs(
        Collections.nCopies(pauses.length + 1, setup), LongStream.of(pauses).boxed().toList());
  }

  /**
   * Draws pauses up to a time, some at whole steps, where events tie. The first leg is on the given
   * setup.
   */
  static Legs draw(
      Setup first, Supplier<Setup> others, long stepTicks, long steps, SplittableRandom random) {
    List<Long> pauses =
        LongStream.generate(
                () ->
                    random.nextLong(steps) * stepTicks
                        + (random.nextBoolean() ? 0 : random.nextLong(stepTicks)))
            .limit(random.nextInt(1, 4))
            .sorted()
            .boxed()
            .toList();
    return new Legs(
        Stream.concat(
                Stream.of(first),
                Stream.generate(() -> random.nextBoolean() ? first : others.get()))
            .limit(pauses.size() + 1L)
            .toList(),
        pauses);
  }

  /** Keeps the run in memory, and reads its results at each pause. */
  ObservedRun inMemory(Simulation simulation) {
    List<TraceLine> trace = new ArrayList<>();
    Callable<Report> legs =
        () -> {
          PausedRun run = setups.get(0).applyTo(simulation.trace(trace::add)).start();
          for (int leg = 0; leg < pauses.size(); leg++) {
            Report soFar = run.advanceTo(pauses.get(leg)).report();
            assertThat(soFar.isFinished() || soFar.time() == pauses.get(leg))
                .as("%s is at %s", this, soFar.time())
                .isTrue();
            if (!setups.get(leg + 1).equals(setups.get(leg))) {
              setups.get(leg + 1).applyTo(run);
            }
          }
          return run.finish();
        };
    try {
      Report report = Watchdog.start(toString(), legs).result();
      return new ObservedRun(setups.get(0), Answer.of(report, trace), report);
    } catch (ModelException e) {
      return new ObservedRun(setups.get(0), Answer.of(e, trace), null);
    }
  }

  /** Builds the model anew for each leg, which resumes the state that the one before has saved. */
  ObservedRun throughFiles(Supplier<Simulation> simulations) {
    return throughFiles(simulations, false);
  }

  ObservedRun throughFiles(Supplier<Simulation> simulations, boolean mayNeedRecipe) {
    List<TraceLine> trace = new ArrayList<>();
    Path file = scratchFile();
    try {
      for (int leg = 0; ; leg++) {
        Simulation simulation = simulations.get().trace(trace::add);
        if (leg > 0) {
          simulation.resume(file);
        }
        if (leg < pauses.size()) {
          pauseAt(simulation.checkpoint(file), pauses.get(leg));
        }
        ObservedRun run = setups.get(leg).run(simulation, trace);
        if (run.report() != null && !mayNeedRecipe) {
          assertThat(run.report().warnings())
              .as("%s", this)
              .noneMatch(warning -> warning.contains("recipe"));
        }
        if (run.report() == null || run.report().isFinished()) {
          return run;
        }
        assertThat(run.report().time()).as("%s", this).isEqualTo(pauses.get(leg));
      }
    } finally {
      file.toFile().delete();
    }
  }

  static void pauseAt(Simulation simulation, long time) {
    RunPlan.setCheckpointClient(
        simulation,
        new CheckpointPlan.Client() {
          @Override
          public long pauseTime() {
            return time;
          }
        });
  }

  private static Path scratchFile() {
    try {
      return Files.createTempFile("legs", ".ckpt");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
