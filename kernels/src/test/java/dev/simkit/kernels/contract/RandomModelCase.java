package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.RandomStream;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** A random model with its right answer, against which to check runs. */
final class RandomModelCase {
  private final RandomModelSpec spec;
  private final Answer sequential;
  private final long tightLimit;

  /**
   * What a run may vary besides its setup.
   *
   * @param tight whether the event limit is barely enough, so that running ahead exhausts it
   */
  record Conditions(boolean traced, boolean tight) {
    static final Conditions USUAL = new Conditions(true, false);

    static Conditions draw(SplittableRandom random) {
      return new Conditions(random.nextInt(4) > 0, random.nextInt(3) == 0);
    }
  }

  /**
   * Checks the sequential kernel against the interpreter, which knows no fingerprints and no
   * processes.
   */
  RandomModelCase(RandomModelSpec spec) {
    this.spec = spec;
    Simulation simulation = simulation(RandomLp.Observer.NONE);

    ObservedRun run = Setup.SEQUENTIAL.run(simulation);
    sequential = run.answer();
    tightLimit = run.report() == null ? Long.MAX_VALUE : run.stat("peakEvents") * 3 / 2 + 8;

    if (spec.hasProcesses()) {
      assertThat(sequential.error()).as("%s", spec).isNull();
      return;
    }
    Answer reference = new ReferenceSimulator(spec, streams(RunPlan.of(simulation))).run();
    sequential.mustHaveTrace(reference.trace(), spec);
    if (reference.error() != null) {
      assertThat(sequential.error()).as("%s", spec).matches(reference.error());
      return;
    }
    assertThat(sequential.error()).as("%s", spec).isNull();
    assertThat(sequential.stopReason()).as("%s", spec).isEqualTo(reference.stopReason());
    assertThat(sequential.lastEventTime()).as("%s", spec).isEqualTo(reference.lastEventTime());
    assertThat(sequential.events()).as("%s", spec).isEqualTo(reference.events());
    assertThat(sequential.totals()).as("%s", spec).isEqualTo(reference.totals());
    reference
        .results()
        .forEach(
            (lp, figures) ->
                assertThat(sequential.results().get(lp))
                    .as("%s of %s", lp, spec)
                    .containsAllEntriesOf(figures));
  }

  Answer answer() {
    return sequential;
  }

  ObservedRun check(Setup setup, RandomLp.Observer observer, Conditions conditions) {
    try {
      Simulation simulation = simulation(observer);
      if (conditions.tight) {
        simulation.maxEvents(tightLimit);
      }
      boolean traced = conditions.traced;
      ObservedRun run = traced ? setup.run(simulation) : setup.run(simulation, List.of());
      run.mustGive(traced ? sequential : sequential.withoutTrace());
      return run;
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          spec + " on " + setup + " under " + conditions + ": " + e.getMessage(), e);
    }
  }

  /**
   * Pauses at random times, goes on with other setups, and passes through files or stays in memory.
   */
  void checkInLegs(
      Setup first,
      Supplier<Setup> others,
      boolean throughFiles,
      RandomLp.Observer observer,
      SplittableRandom random) {
    Legs legs =
        Legs.draw(first, others, spec.scale(), spec.lastBeat() + Behaviour.LAST_BEAT, random);
    try {
      (throughFiles
              ? legs.throughFiles(() -> simulation(observer), spec.makesLambdas())
              : legs.inMemory(simulation(observer)))
          .mustGive(sequential);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          spec + " in " + legs + (throughFiles ? " through files: " : ": ") + e.getMessage(), e);
    }
  }

  private Simulation simulation(RandomLp.Observer observer) {
    return Simulation.of(RandomLp.model(spec, observer)).seed(spec.seed());
  }

  /** The random streams are all that the interpreter takes from the product. */
  private static IntFunction<LongSupplier> streams(RunPlan plan) {
    return lp -> ((RandomStream) LpActions.stream(Lps.build(plan, lp)))::nextLong;
  }
}
