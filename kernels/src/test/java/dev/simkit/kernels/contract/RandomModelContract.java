package dev.simkit.kernels.contract;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/**
 * Random models give what the {@link ReferenceSimulator} gives. Nothing is shrunk: a smaller seed
 * is no simpler, and a race seldom shows twice in a row.
 */
interface RandomModelContract extends ContractPart {
  @Property(
      tries = 25,
      seed = "2000",
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  default void aRandomModelGivesTheReferenceAnswer(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int lps,
      @ForAll RandomModelSpec.Wiring wiring) {
    SplittableRandom random = new SplittableRandom(seed + lps);
    RandomModelCase modelCase =
        new RandomModelCase(
            RandomModelSpec.draw(random, lps, wiring, 120)
                .withIdentity(subject().sharesMemory() && seed % 2 == 0));

    for (int threads : new int[] {1, 2, 5}) {
      modelCase.check(
          subject().anySetup(threads, random),
          RandomLp.Observer.NONE,
          RandomModelCase.Conditions.draw(random));
    }
  }

  @Property(
      tries = 12,
      seed = "1985",
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  default void aRandomModelGivesTheReferenceAnswerAfterAForcedRollback(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 12) int lps,
      @ForAll RandomModelSpec.Wiring wiring) {
    if (!subject().isOptimistic()) {
      return;
    }
    // An error would stop the LP that is to open the gate.
    RandomModelSpec spec =
        RandomModelSpec.draw(new SplittableRandom(seed + lps), lps, wiring, 120)
            .unhindered()
            .withIdentity(subject().sharesMemory())
            .withSort(lps % 4);
    RandomModelCase modelCase = new RandomModelCase(spec);

    for (Setup setup : subject().eagerSetups()) {
      // LP 0 sends to LP 1 at its first beat, but only when LP 1 has had its last.
      Gate gate = Gate.closed();
      RandomLp.Observer holdLpZero =
          (lp, time) -> {
            if (lp == 0) {
              gate.pass();
            } else if (lp == 1 && time >= Behaviour.LAST_BEAT * spec.scale()) {
              gate.open();
            }
          };
      modelCase.check(setup, holdLpZero, RandomModelCase.Conditions.USUAL).mustHaveRolledBack();
    }
  }

  @Property(
      tries = 20,
      seed = "1999",
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  default void aRandomModelGivesTheReferenceAnswerThroughPausesOtherKernelsAndFiles(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int lps,
      @ForAll RandomModelSpec.Wiring wiring) {
    SplittableRandom random = new SplittableRandom(seed + lps);
    RandomModelCase modelCase =
        new RandomModelCase(
            RandomModelSpec.draw(random, lps, wiring, 120)
                .withSort(lps % 4)
                .withIdentity(subject().sharesMemory()));
    Supplier<Setup> others = () -> KernelUnderTest.anyKernel(random);
    modelCase.checkInLegs(
        subject().anySetup(2, random), others, true, RandomLp.Observer.NONE, random);
    if (subject().pausesInMemory()) {
      modelCase.checkInLegs(
          subject().anySetup(3, random), others, false, RandomLp.Observer.NONE, random);
    }
  }
}
