package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.compare.Lineup;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Spread;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.Programme;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;

/**
 * What Unger et al. found of WarpKit. Theirs saved state for every event, so speeds are those of
 * {@code skip-safe=off}.
 */
final class WarpKitFindings {
  private static final String WARP = Programme.PURE_WARP;
  private static final List<String> LOADED_NTN = List.of("ntn-1", "ntn-2", "ntn-3");

  /** The least gain that counts as one. */
  private static final double GAIN = 1.05;

  private WarpKitFindings() {}

  static List<Finding> all() {
    int sixteen = Evidence.PAPERS_THREADS;
    return List.of(
        new Finding(
            "warp-half-speed",
            1,
            "On one processor WarpKit has about half CelKit's speed.",
            "Pure Time Warp has 0.35 to 0.7 of it on every scenario.",
            WarpKitFindings::halfSpeed),
        new Finding(
            "warp-speedup",
            sixteen,
            "WarpKit reaches 2 to 5 times CelKit's speed on all seven scenarios.",
            "Pure Time Warp has at least twice its speed on each, on 16 threads.",
            WarpKitFindings::speedsUpAll),
        new Finding(
            "large-speedup",
            sixteen,
            "Several large scenarios run 4 to 5 times as fast as on CelKit.",
            "Pure Time Warp or WaiKit passes 4 on two NTN scenarios or more, on 16 threads.",
            WarpKitFindings::speedsUpLarge),
        new Finding(
            "wnet-levels-off",
            sixteen,
            "WarpKit's speedup levels off on Wnet before 16 processors, but not on NTN.",
            "From 8 threads to 16, every NTN scenario gains more than every Wnet scenario.",
            WarpKitFindings::wnetLevelsOff),
        new Finding(
            "load-helps-warp",
            2,
            "More traffic gives WarpKit more relative speedup.",
            "That of pure Time Warp rises from NTN-1 to NTN-2 to NTN-3.",
            WarpKitFindings::loadHelps),
        new Finding(
            "seeds",
            2,
            "The seed changes the time for each event by under 4% on NTN-0, and 7% on NTN-1.",
            "The same, on the longest runs. More counts against it only at twice the noise.",
            WarpKitFindings::seedsMatterLittle),
        new Finding(
            "longer-runs",
            2,
            "Longer runs take less time for each event.",
            "The longest take less than the shortest, on NTN-0 and on NTN-1.",
            WarpKitFindings::longerRunsAreFaster),
        new Finding(
            "incremental-saving",
            2,
            "Incremental state saving keeps the cost of saving low.",
            "It is at least 5% faster than copying, on Wnet-2 and on NTN-1.",
            evidence -> pays(evidence, "state-saving=copy")),
        new Finding(
            "wait-queues",
            2,
            "Wait queues for far events make WarpKit faster.",
            "They gain at least 5% on both.",
            evidence -> pays(evidence, "wait-queue=off")),
        new Finding(
            "flow-control",
            2,
            "Flow control helps, most of all on small networks.",
            "It gains at least 5% on Wnet-2, and more than on NTN-1.",
            WarpKitFindings::flowControlHelps));
  }

  private static Outcome halfSpeed(Evidence evidence) {
    Figures speedups = Figures.of(Programme.ATM, s -> evidence.speedup(s, WARP, 1));
    Figures calendar =
        Figures.of(
            Programme.ATM,
            s -> evidence.rate(s, WARP, 1) / evidence.rate(s, Lineup.BEST_SEQUENTIAL, 1));
    return Outcome.of(
        speedups.least() >= 0.35 && speedups.greatest() <= 0.7,
        speedups.range()
            + " times the splay tree; "
            + calendar.range()
            + " times the calendar queue.");
  }

  private static Outcome speedsUpAll(Evidence evidence) {
    Figures speedups =
        Figures.of(Programme.ATM, s -> evidence.speedup(s, WARP, evidence.atmThreads()));
    return Outcome.of(speedups.least() >= 2, speedups.range() + " times.");
  }

  private static Outcome speedsUpLarge(Evidence evidence) {
    int threads = evidence.atmThreads();
    Figures speedups =
        Figures.of(
            SequentialFindings.atm("ntn"),
            s -> Math.max(evidence.speedup(s, WARP, threads), evidence.speedup(s, "wai", threads)));
    return Outcome.of(speedups.countAbove(4) >= 2, speedups.list() + " times.");
  }

  private static Outcome wnetLevelsOff(Evidence evidence) {
    ToDoubleFunction<String> gain = s -> evidence.rate(s, WARP, 16) / evidence.rate(s, WARP, 8);
    Figures wnet = Figures.of(SequentialFindings.atm("wnet"), gain);
    Figures ntn = Figures.of(SequentialFindings.atm("ntn"), gain);
    return Outcome.of(
        ntn.least() > wnet.greatest(), "NTN " + ntn.range() + " times; Wnet " + wnet.range() + ".");
  }

  private static Outcome loadHelps(Evidence evidence) {
    Figures speedups = Figures.of(LOADED_NTN, s -> evidence.relativeSpeedup(s, WARP));
    return Outcome.of(
        speedups.rise(), speedups.list() + " on " + evidence.atmThreads() + " threads.");
  }

  private static Outcome seedsMatterLittle(Evidence evidence) {
    boolean holds = true;
    boolean aboveNoise = false;
    StringJoiner figures = new StringJoiner("; ", "", ".");
    for (String scenario : List.of("ntn-0", "ntn-1")) {
      List<List<Result>> lengths = byLength(evidence, scenario);
      List<Result> longest = lengths.get(lengths.size() - 1);
      double seeds = nanos(longest).relativeRange();
      double noise =
          Spread.of(
                  longest.stream()
                      .mapToDouble(r -> r.spread(Run::nanosPerEvent).relativeRange())
                      .toArray())
              .median();
      boolean within = seeds < (scenario.equals("ntn-0") ? 0.04 : 0.07);
      holds &= within;
      // Noise alone spreads the seeds' medians about as widely as it does identical runs.
      aboveNoise |= !within && seeds > 2 * noise;
      figures.add(
          Text.format(
              "%s: %.1f%% over seeds, %.1f%% over identical runs",
              scenario, 100 * seeds, 100 * noise));
    }
    return holds || aboveNoise
        ? Outcome.of(holds, figures.toString())
        : new Outcome(Verdict.TOO_NOISY, figures.toString());
  }

  private static Outcome longerRunsAreFaster(Evidence evidence) {
    boolean holds = true;
    StringJoiner figures = new StringJoiner("; ", "", ".");
    for (String scenario : List.of("ntn-0", "ntn-1")) {
      Figures nanos = Figures.of(byLength(evidence, scenario), seeds -> nanos(seeds).median());
      holds &= nanos.last() < nanos.first();
      figures.add(scenario + ": " + nanos.list() + " ns");
    }
    return Outcome.of(holds, figures.toString());
  }

  private static Outcome pays(Evidence evidence, String off) {
    Figures gains = gains(evidence, off);
    return Outcome.of(gains.least() >= GAIN, gains.list() + " times as fast.");
  }

  private static Outcome flowControlHelps(Evidence evidence) {
    Figures gains = gains(evidence, "flow-control=off");
    return Outcome.of(
        gains.first() >= GAIN && gains.first() > gains.last(), gains.list() + " times as fast.");
  }

  private static Figures gains(Evidence evidence, String off) {
    return Figures.of(
        List.of("wnet-2", "ntn-1"),
        s -> evidence.ratio(Part.MECHANISMS, s, "", "warp", "warp:" + off));
  }

  /** Returns a result for each seed, for each length from the shortest. */
  private static List<List<Result>> byLength(Evidence evidence, String scenario) {
    List<Result> results =
        evidence.data().study(Part.STABILITY).heats().stream()
            .flatMap(heat -> heat.results().stream())
            .filter(result -> result.first().scenario().equals(scenario))
            .toList();
    List<List<Result>> lengths = Study.group(results, result -> result.first().end());
    if (lengths.size() < 2 || lengths.get(lengths.size() - 1).size() < 2) {
      throw new Evidence.Missing();
    }
    return lengths;
  }

  /** Returns the spread of the seeds' medians. */
  private static Spread nanos(List<Result> seeds) {
    return Spread.of(
        seeds.stream().mapToDouble(r -> r.spread(Run::nanosPerEvent).median()).toArray());
  }
}
