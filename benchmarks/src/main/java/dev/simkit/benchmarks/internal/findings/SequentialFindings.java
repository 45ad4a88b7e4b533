package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Lineup;
import dev.simkit.benchmarks.internal.compare.Spread;
import dev.simkit.benchmarks.internal.run.KernelChoice;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.suite.Programme;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What Unger et al. found of the answers, the scenarios and CelKit. */
final class SequentialFindings {
  private SequentialFindings() {}

  static List<Finding> all() {
    return List.of(
        new Finding(
            "same-answer",
            1,
            "Results do not depend on the kernel or the number of processors.",
            "Every workload has one fingerprint.",
            SequentialFindings::sameAnswer),
        new Finding(
            "load-slows-celkit",
            1,
            "CelKit's time for each event grows with the load on NTN.",
            "It rises from each NTN scenario to the next.",
            SequentialFindings::loadSlowsCelKit),
        new Finding(
            "calendar-fragile",
            1,
            "A calendar queue can be faster than a splay tree, but is poor on some workloads.",
            "It has under 80% of the splay tree's speed on some workload.",
            SequentialFindings::calendarIsFragile),
        new Finding(
            "ntn-more-parallel",
            1,
            "NTN has more potential parallelism (42 to 66) than Wnet (11 to 19).",
            "Every NTN scenario has more than every Wnet scenario.",
            SequentialFindings::ntnIsMoreParallel));
  }

  private static Outcome sameAnswer(Evidence evidence) {
    List<Heat> heats = compared(evidence, heat -> heat.results().size() > 1);
    long agreeing = heats.stream().filter(Heat::agrees).count();
    return Outcome.of(
        agreeing == heats.size(), Text.format("%d of %d workloads.", agreeing, heats.size()));
  }

  private static Outcome loadSlowsCelKit(Evidence evidence) {
    Figures nanos = Figures.of(atm("ntn"), s -> 1e9 / evidence.rate(s, Lineup.BASELINE, 1));
    return Outcome.of(nanos.rise(), nanos.list() + " ns.");
  }

  private static Outcome calendarIsFragile(Evidence evidence) {
    Figures speedups =
        Figures.of(
            compared(evidence, heat -> calendarSpeedup(heat).isPresent()),
            heat -> calendarSpeedup(heat).orElseThrow().median());
    // Where the work in an event hides the queue, the two differ by chance alone.
    return Outcome.of(
        speedups.least() < 0.8,
        Text.format(
            "%s times the splay tree's speed, over %d workloads.",
            speedups.range(), speedups.values().size()));
  }

  private static Outcome ntnIsMoreParallel(Evidence evidence) {
    Figures wnet = Figures.of(atm("wnet"), evidence::potentialParallelism);
    Figures ntn = Figures.of(atm("ntn"), evidence::potentialParallelism);
    return Outcome.of(
        ntn.least() > wnet.greatest(), "NTN " + ntn.range() + "; Wnet " + wnet.range() + ".");
  }

  static List<String> atm(String network) {
    return Programme.ATM.stream().filter(name -> name.startsWith(network)).toList();
  }

  private static Optional<Spread> calendarSpeedup(Heat heat) {
    return heat.result(KernelChoice.parse(Lineup.BEST_SEQUENTIAL), 1).flatMap(heat::speedup);
  }

  private static List<Heat> compared(Evidence evidence, Predicate<Heat> useful) {
    List<Heat> heats = evidence.data().heats().stream().filter(useful).toList();
    if (heats.isEmpty()) {
      throw new Evidence.Missing();
    }
    return heats;
  }
}
