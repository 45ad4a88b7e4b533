package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.compare.Lineup;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.Programme;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What Wang et al. and Ho found of ELP. Its calendar queue on one thread is their baseline. */
final class ElpFindings {
  private static final String ELP = Programme.PUBLISHED_ELP;
  private static final String WIRED = "grid-udp";
  private static final String WIRELESS = "grid-wireless-udp";
  private static final String HEAVIEST = Programme.WORK.get(Programme.WORK.size() - 1);
  private static final String SAFE = "safeEventProbability";

  private ElpFindings() {}

  static List<Finding> wang() {
    return List.of(
        new Finding(
            "heavy-events",
            2,
            "With heavy events the speedup approaches the number of threads (7.21 on 8).",
            "The published algorithm reaches 80% of it at the greatest load.",
            ElpFindings::nearsTheIdeal),
        new Finding(
            "light-events",
            2,
            "Under 2,000 operations an event, several threads are slower than one.",
            "The published algorithm is slower than the calendar queue at each such load.",
            ElpFindings::losesOnLightEvents),
        new Finding(
            "adaptive-workers",
            2,
            "Adjusting the active threads would avoid that loss (proposed, not measured).",
            "ELP's defaults keep 85% of the calendar queue's speed at every load.",
            ElpFindings::adaptingAvoidsLoss),
        new Finding(
            "safe-events-fall",
            3,
            "With more threads, a safe event is found less often.",
            "The probability is lower than on two threads, at the greatest load.",
            ElpFindings::safeEventsFall),
        new Finding(
            "model-predicts",
            2,
            "The analytical model matches the measured speedup.",
            "They differ by at most 15% of the number of threads, at every load.",
            ElpFindings::modelPredicts),
        new Finding(
            "table-is-cheap",
            2,
            "Building the path-lookahead table takes an insignificant time.",
            "It is under 5% of every wired run.",
            ElpFindings::tableIsCheap));
  }

  static List<Finding> ho() {
    return List.of(
        new Finding(
            "peers-beat-master",
            2,
            "With as many threads in all, peer workers beat a master with workers.",
            "They are faster at the greatest load.",
            ElpFindings::peersBeatMaster),
        new Finding(
            "wireless-gains-less",
            2,
            "Wireless networks gain less than wired ones.",
            "The speedup is lower at the greatest load.",
            evidence -> wirelessIsLower(s -> speedup(evidence, s, HEAVIEST, ELP))),
        new Finding(
            "wireless-less-safe",
            2,
            "Safe events are rarer in wireless networks.",
            "Their probability is lower at the greatest load.",
            evidence ->
                wirelessIsLower(
                    s -> Evidence.statistic(evidence.result(Part.ELP, s, HEAVIEST, ELP), SAFE))),
        new Finding(
            "depth-is-useless",
            2,
            "Searching the queue more deeply does not make a run faster.",
            "A depth of 16 gains under 5% on both grids, at the greatest load.",
            ElpFindings::depthIsUseless));
  }

  private static Outcome nearsTheIdeal(Evidence evidence) {
    double speedup = speedup(evidence, WIRED, HEAVIEST, ELP);
    int threads = evidence.usualThreads();
    return Outcome.of(
        speedup >= 0.8 * threads, Text.format("%.2f on %d threads.", speedup, threads));
  }

  private static Outcome losesOnLightEvents(Evidence evidence) {
    List<String> light = Programme.WORK.stream().filter(w -> Integer.parseInt(w) < 2000).toList();
    Figures speedups = Figures.of(light, work -> speedup(evidence, WIRED, work, ELP));
    return Outcome.of(speedups.greatest() < 1, speedups.list() + " times its speed.");
  }

  private static Outcome adaptingAvoidsLoss(Evidence evidence) {
    Figures speedups = Figures.of(Programme.WORK, work -> speedup(evidence, WIRED, work, "elp"));
    return Outcome.of(speedups.least() >= 0.85, speedups.list() + " times its speed.");
  }

  private static Outcome safeEventsFall(Evidence evidence) {
    Figures safe =
        Figures.of(
            List.of(2, evidence.usualThreads()),
            n -> Evidence.statistic(evidence.result(Part.ELP, WIRED, HEAVIEST, ELP, n), SAFE));
    return Outcome.of(
        safe.last() < safe.first(),
        Text.format(
            "%.4f on 2 threads; %.4f on %d.", safe.first(), safe.last(), evidence.usualThreads()));
  }

  private static Outcome modelPredicts(Evidence evidence) {
    Figures predicted =
        Figures.of(
            Programme.WORK,
            w -> Evidence.statistic(evidence.result(Part.ELP, WIRED, w, ELP), "predictedSpeedup"));
    Figures measured =
        Figures.of(Programme.WORK, w -> evidence.ratio(Part.ELP, WIRED, w, ELP, Lineup.BASELINE));
    double tolerance = 0.15 * evidence.usualThreads();
    boolean close =
        IntStream.range(0, Programme.WORK.size())
            .allMatch(
                i -> Math.abs(predicted.values().get(i) - measured.values().get(i)) <= tolerance);
    return Outcome.of(
        close, "Predicted " + predicted.list() + "; measured " + measured.list() + ".");
  }

  private static Outcome tableIsCheap(Evidence evidence) {
    Figures percent =
        Figures.of(
            Programme.WORK.stream()
                .map(work -> evidence.result(Part.ELP, WIRED, work, ELP))
                .toList(),
            r -> 100 * Evidence.statistic(r, "tableSeconds") / r.spread(Run::wallSeconds).median());
    return Outcome.of(percent.greatest() < 5, Text.format("At most %.2f%%.", percent.greatest()));
  }

  private static Outcome peersBeatMaster(Evidence evidence) {
    double ratio = evidence.ratio(Part.ELP, WIRED, HEAVIEST, ELP, ELP + ":architecture=master");
    return Outcome.of(
        ratio > 1,
        Text.format("%.2f times as fast, on %d threads.", ratio, evidence.usualThreads()));
  }

  private static Outcome wirelessIsLower(ToDoubleFunction<String> figure) {
    double wireless = figure.applyAsDouble(WIRELESS);
    double wired = figure.applyAsDouble(WIRED);
    return Outcome.of(
        wireless < wired,
        "Wireless " + Text.figure(wireless) + "; wired " + Text.figure(wired) + ".");
  }

  private static Outcome depthIsUseless(Evidence evidence) {
    Figures gains =
        Figures.of(
            List.of(WIRED, WIRELESS),
            s -> evidence.ratio(Part.ELP, s, HEAVIEST, ELP + ":search-depth=16", ELP));
    return Outcome.of(
        gains.greatest() < 1.05,
        Text.format("Wired %.2f times as fast; wireless %.2f.", gains.first(), gains.last()));
  }

  private static double speedup(Evidence evidence, String scenario, String work, String kernel) {
    return evidence.ratio(Part.ELP, scenario, work, kernel, Lineup.BEST_SEQUENTIAL);
  }
}
