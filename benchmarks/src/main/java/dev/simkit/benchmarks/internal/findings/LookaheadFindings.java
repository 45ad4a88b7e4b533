package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.compare.Lineup;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.Programme;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What Chen and Riley et al. found of conservative synchronisation. */
final class LookaheadFindings {
  private static final List<String> PROTOCOLS = List.of("null", "conditional", "accelerated");
  private static final String LEAST = Programme.LOOKAHEADS.get(0);
  private static final String GREATEST = Programme.LOOKAHEADS.get(Programme.LOOKAHEADS.size() - 1);

  private LookaheadFindings() {}

  static List<Finding> chen() {
    return List.of(
        new Finding(
            "lookahead-helps",
            2,
            "Speedup grows with lookahead, and so with the events that fit in it.",
            "Each protocol has more at the greatest lookahead than at the least.",
            LookaheadFindings::lookaheadHelps),
        new Finding(
            "little-lookahead-loses",
            2,
            "With very little lookahead, every protocol is slower than a sequential run.",
            "Each is slower than the splay tree at the least lookahead.",
            LookaheadFindings::littleLookaheadLoses),
        new Finding(
            "null-wins-with-much",
            2,
            "With much lookahead, null messages beat conditional events.",
            "They are at least 5% faster at the greatest lookahead.",
            evidence -> beats(evidence, GREATEST, "null", "conditional")),
        new Finding(
            "conditional-wins-with-little",
            2,
            "With little lookahead, conditional events beat null messages.",
            "They are at least 5% faster at the least lookahead.",
            evidence -> beats(evidence, LEAST, "conditional", "null")),
        new Finding(
            "accelerated-is-good",
            2,
            "Accelerated null messages have the advantages of both.",
            "They have 85% of the better one's speed at every lookahead.",
            LookaheadFindings::acceleratedIsGood),
        new Finding(
            "partition-matters",
            2,
            "A partition that sends many events between its parts halves the speedup.",
            "Round-robin has under two thirds of the automatic partition's speed.",
            LookaheadFindings::partitionMatters));
  }

  static List<Finding> riley() {
    return List.of(
        new Finding(
            "delay-helps",
            2,
            "Longer delays between subnets generally give more speedup.",
            "It is at least 5% greater at 20 ms than at 5 ms.",
            LookaheadFindings::delayHelps),
        new Finding(
            "set-up-gains",
            2,
            "Much of the gain is in set-up, and not in the run itself.",
            "Set-up is shorter than CelKit's, by at least a third of all the time saved.",
            LookaheadFindings::setUpGains));
  }

  private static Outcome lookaheadHelps(Evidence evidence) {
    Figures gains =
        Figures.of(PROTOCOLS, p -> speedup(evidence, GREATEST, p) / speedup(evidence, LEAST, p));
    return Outcome.of(gains.least() > 1, gains.range() + " times as much.");
  }

  private static Outcome littleLookaheadLoses(Evidence evidence) {
    Figures speedups = Figures.of(PROTOCOLS, protocol -> speedup(evidence, LEAST, protocol));
    return Outcome.of(speedups.greatest() < 1, speedups.range() + " times its speed.");
  }

  private static Outcome beats(Evidence evidence, String lookahead, String winner, String loser) {
    double ratio = speedup(evidence, lookahead, winner) / speedup(evidence, lookahead, loser);
    return Outcome.of(ratio >= 1.05, Text.figure(ratio) + " times as fast.");
  }

  private static Outcome acceleratedIsGood(Evidence evidence) {
    Figures shares =
        Figures.of(
            Programme.LOOKAHEADS,
            at ->
                speedup(evidence, at, "accelerated")
                    / Math.max(
                        speedup(evidence, at, "null"), speedup(evidence, at, "conditional")));
    return Outcome.of(shares.least() >= 0.85, shares.list() + " times its speed.");
  }

  private static Outcome partitionMatters(Evidence evidence) {
    double ratio = evidence.ratio(Part.PARTITION, "ntn-1", "", "wai:partition=round-robin", "wai");
    return Outcome.of(ratio < 2.0 / 3, Text.figure(ratio) + " times its speed.");
  }

  private static Outcome delayHelps(Evidence evidence) {
    Figures speedups =
        Figures.of(
            Programme.DELAYS,
            delay ->
                evidence.ratio(Part.FEDERATION, "subnets", delay, "federation", Lineup.BASELINE));
    return Outcome.of(
        speedups.last() >= 1.05 * speedups.first(), speedups.list() + " times the splay tree.");
  }

  private static Outcome setUpGains(Evidence evidence) {
    String delay = Programme.DELAYS.get(1);
    Result alone = evidence.result(Part.FEDERATION, "subnets", delay, Lineup.BASELINE);
    Result federated = evidence.result(Part.FEDERATION, "subnets", delay, "federation");
    Figures saved =
        Figures.<ToDoubleFunction<Run>>of(
            List.of(Run::setupSeconds, Run::wallSeconds),
            time -> alone.spread(time).median() - federated.spread(time).median());
    return Outcome.of(
        saved.first() > 0 && saved.first() >= (saved.first() + saved.last()) / 3,
        Text.format(
            "At %s it saves %.3f s of set-up and %.3f s of the run.",
            delay, saved.first(), saved.last()));
  }

  private static double speedup(Evidence evidence, String lookahead, String protocol) {
    return evidence.ratio(
        Part.PROTOCOLS, "phold-small", lookahead, "wai:protocol=" + protocol, Lineup.BASELINE);
  }
}
