package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.compare.Lineup;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.Programme;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What Unger et al. found of WaiKit, and of it beside WarpKit. */
final class WaiKitFindings {
  private static final String WARP = Programme.PURE_WARP;

  private WaiKitFindings() {}

  static List<Finding> all() {
    return List.of(
        new Finding(
            "wai-wins-alone",
            1,
            "On Wnet-1, WaiKit beats CelKit even on one processor.",
            "It is faster than the splay tree.",
            WaiKitFindings::winsAlone),
        new Finding(
            "wai-scales-less",
            2,
            "WaiKit generally has less relative speedup than WarpKit.",
            "It has less than pure Time Warp on at least four scenarios of seven.",
            WaiKitFindings::scalesLess),
        new Finding(
            "warp-beats-wai",
            2,
            "WarpKit is faster than WaiKit on five scenarios of seven.",
            "Pure Time Warp is faster on at least four.",
            WaiKitFindings::losesToWarpKit),
        new Finding(
            "warp-more-robust",
            2,
            "WarpKit's speed varies less among scenarios than WaiKit's.",
            "Its best speedup over its worst is the smaller ratio.",
            WaiKitFindings::isLessRobust),
        new Finding(
            "tcp-hurts-wai",
            2,
            "TCP loops make WaiKit far worse on NTN-0 than on the other NTN scenarios.",
            "Its speedup there is under two thirds of that on each of the others.",
            WaiKitFindings::suffersFromTcp),
        new Finding(
            "loop-ruins-published-wai",
            2,
            "One loop of almost no lookahead, in Wnet-3, ruins WaiKit.",
            "In its published form it takes over twice as long as on Wnet-2.",
            WaiKitFindings::loopRuinsPublishedForm),
        new Finding(
            "loop-ruins-wai",
            2,
            "That loop also ruins WaiKit with its defaults here, which run such a loop as one LP.",
            "It has under half its event rate on Wnet-2.",
            WaiKitFindings::loopRuins));
  }

  private static Outcome winsAlone(Evidence evidence) {
    double speedup = evidence.speedup("wnet-1", "wai", 1);
    double calendar = speedup / evidence.speedup("wnet-1", Lineup.BEST_SEQUENTIAL, 1);
    return Outcome.of(
        speedup > 1,
        Text.format(
            "%.2f times the splay tree; %.2f times the calendar queue.", speedup, calendar));
  }

  private static Outcome scalesLess(Evidence evidence) {
    return onMost(
        evidence, s -> evidence.relativeSpeedup(s, WARP) / evidence.relativeSpeedup(s, "wai"));
  }

  private static Outcome losesToWarpKit(Evidence evidence) {
    int threads = evidence.atmThreads();
    return onMost(
        evidence, s -> evidence.rate(s, WARP, threads) / evidence.rate(s, "wai", threads));
  }

  private static Outcome onMost(Evidence evidence, ToDoubleFunction<String> warpOverWai) {
    Figures ratios = Figures.of(Programme.ATM, warpOverWai);
    return Outcome.of(
        ratios.countAbove(1) >= 4,
        Text.format(
            "On %d; WarpKit has %s times WaiKit's, on %d threads.",
            ratios.countAbove(1), ratios.range(), evidence.atmThreads()));
  }

  private static Outcome isLessRobust(Evidence evidence) {
    Figures warp = speedups(evidence, Programme.ATM, WARP);
    Figures wai = speedups(evidence, Programme.ATM, "wai");
    return Outcome.of(
        warp.greatest() / warp.least() < wai.greatest() / wai.least(),
        "Pure Time Warp " + warp.range() + "; WaiKit " + wai.range() + ".");
  }

  private static Outcome suffersFromTcp(Evidence evidence) {
    double light = evidence.speedup("ntn-0", "wai", evidence.atmThreads());
    Figures others = speedups(evidence, List.of("ntn-1", "ntn-2", "ntn-3"), "wai");
    return Outcome.of(
        light < others.least() * 2 / 3, Text.figure(light) + ", against " + others.list() + ".");
  }

  private static Outcome loopRuinsPublishedForm(Evidence evidence) {
    Figures seconds =
        Figures.of(
            List.of("wnet-2", "wnet-3"),
            s ->
                evidence
                    .result(Part.LOOP, s, "", Programme.PUBLISHED_WAI)
                    .spread(Run::wallSeconds)
                    .median());
    double slowdown = seconds.last() / seconds.first();
    return Outcome.of(slowdown > 2, Text.figure(slowdown) + " times as long.");
  }

  private static Outcome loopRuins(Evidence evidence) {
    int threads = evidence.atmThreads();
    double ratio =
        evidence.rate("wnet-3", "wai", threads) / evidence.rate("wnet-2", "wai", threads);
    return Outcome.of(ratio < 0.5, Text.figure(ratio) + " times that rate.");
  }

  private static Figures speedups(Evidence evidence, List<String> scenarios, String kernel) {
    return Figures.of(scenarios, s -> evidence.speedup(s, kernel, evidence.atmThreads()));
  }
}
