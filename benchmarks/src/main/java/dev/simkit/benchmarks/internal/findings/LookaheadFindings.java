package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.benchmarks.internal.suite.SuitePlan;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.KernelSelection;
import java.util.List;

/** What Chen and Riley et al. found of conservative synchronisation. */
final class LookaheadFindings {
  private static final List<String> PROTOCOLS = List.of("null", "conditional", "accelerated");
  private static final String LEAST = SuitePlan.LOOKAHEADS.get(0);
  private static final String GREATEST = SuitePlan.LOOKAHEADS.get(SuitePlan.LOOKAHEADS.size() - 1);

  private LookaheadFindings() {}

  static List<Finding> chen() {
    return List.of(
        new Finding(
            "Speedup grows with lookahead, and so with the events that fit in it.",
            "Each protocol has more at the greatest lookahead than at the least.",
            LookaheadFindings::lookaheadHelps),
        new Finding(
            "With very little lookahead, every protocol is slower than a sequential run.",
            "Each is slower than the splay tree at the least lookahead.",
            LookaheadFindings::littleLookaheadLoses),
        new Finding(
            "With much lookahead, null messages beat conditional events.",
            "They are at least 5% faster at the greatest lookahead.",
            data -> beats(data, GREATEST, "null", "conditional")),
        new Finding(
            "With little lookahead, conditional events beat null messages.",
            "They are at least 5% faster at the least lookahead.",
            data -> beats(data, LEAST, "conditional", "null")),
        new Finding(
            "Accelerated null messages have the advantages of both.",
            "They have 85% of the better one's speed at every lookahead.",
            LookaheadFindings::acceleratedIsGood),
        new Finding(
            "A partition that sends many events between its parts halves the speedup.",
            "Round-robin has under two thirds of the automatic partition's speed.",
            LookaheadFindings::partitionMatters));
  }

  static List<Finding> riley() {
    return List.of(
        new Finding(
            "Longer delays between subnets generally give more speedup.",
            "It is at least 5% greater at 20 ms than at 5 ms.",
            LookaheadFindings::delayHelps),
        Finding.untestable(
            "Much of the gain is in set-up, and not in the run itself.",
            "Their processes each built only their own subnet; ours build the whole model."));
  }

  private static FindingResult lookaheadHelps(FindingData data) {
    Series gains = Series.of(PROTOCOLS, p -> speedup(data, GREATEST, p) / speedup(data, LEAST, p));
    return FindingResult.of(gains.least() > 1, gains.range() + " times as much.");
  }

  private static FindingResult littleLookaheadLoses(FindingData data) {
    Series speedups = Series.of(PROTOCOLS, protocol -> speedup(data, LEAST, protocol));
    return FindingResult.of(speedups.greatest() < 1, speedups.range() + " times its speed.");
  }

  private static FindingResult beats(
      FindingData data, String lookahead, String winner, String loser) {
    double ratio = speedup(data, lookahead, winner) / speedup(data, lookahead, loser);
    return FindingResult.of(ratio >= 1.05, Text.figure(ratio) + " times as fast.");
  }

  private static FindingResult acceleratedIsGood(FindingData data) {
    Series shares =
        Series.of(
            SuitePlan.LOOKAHEADS,
            at ->
                speedup(data, at, "accelerated")
                    / Math.max(speedup(data, at, "null"), speedup(data, at, "conditional")));
    return FindingResult.of(shares.least() >= 0.85, shares.list() + " times its speed.");
  }

  private static FindingResult partitionMatters(FindingData data) {
    double ratio = data.ratio(SuitePart.PARTITION, "ntn-1", "", "wai:partition=round-robin", "wai");
    return FindingResult.of(ratio < 2.0 / 3, Text.figure(ratio) + " times its speed.");
  }

  private static FindingResult delayHelps(FindingData data) {
    Series speedups =
        Series.of(
            SuitePlan.DELAYS,
            delay ->
                data.ratio(
                    SuitePart.FEDERATION,
                    "subnets",
                    delay,
                    "federation",
                    KernelSelection.SPLAY_TREE));
    return FindingResult.of(
        speedups.last() >= 1.05 * speedups.first(), speedups.list() + " times the splay tree.");
  }

  private static double speedup(FindingData data, String lookahead, String protocol) {
    return data.ratio(
        SuitePart.PROTOCOLS,
        "phold-small",
        lookahead,
        "wai:protocol=" + protocol,
        KernelSelection.SPLAY_TREE);
  }
}
