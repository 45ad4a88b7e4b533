package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.benchmarks.internal.suite.SuitePlan;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.TimedRun;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What Unger et al. found of WaiKit, and of it beside WarpKit. */
final class WaiKitFindings {
  private static final String WARP = SuitePlan.PURE_WARP;

  private WaiKitFindings() {}

  static List<Finding> all() {
    return List.of(
        new Finding(
            1,
            "On Wnet-1, WaiKit beats CelKit even on one processor.",
            "It is faster than the splay tree.",
            WaiKitFindings::winsAlone),
        new Finding(
            "WaiKit generally has less relative speedup than WarpKit.",
            "It has less than pure Time Warp on at least four scenarios of seven.",
            WaiKitFindings::scalesLess),
        new Finding(
            "WarpKit is faster than WaiKit on five scenarios of seven.",
            "Pure Time Warp is faster on at least four.",
            WaiKitFindings::losesToWarpKit),
        new Finding(
            "WarpKit's speed varies less among scenarios than WaiKit's.",
            "Its best speedup over its worst is the smaller ratio.",
            WaiKitFindings::isLessRobust),
        new Finding(
            "TCP loops make WaiKit far worse on NTN-0 than on the other NTN scenarios.",
            "Its speedup there is under two thirds of that on each of the others.",
            WaiKitFindings::suffersFromTcp),
        new Finding(
            "One loop of almost no lookahead, in Wnet-3, ruins WaiKit.",
            "In its published form it takes over twice as long as on Wnet-2.",
            WaiKitFindings::loopRuinsPublishedForm),
        new Finding(
            "That loop also ruins WaiKit with its defaults here, which run such a loop as one LP.",
            "It has under half its event rate on Wnet-2.",
            WaiKitFindings::loopRuins));
  }

  private static FindingResult winsAlone(FindingData data) {
    double speedup = data.speedup("wnet-1", "wai", 1);
    double calendar = data.atmRatio("wnet-1", "wai", 1, KernelSelection.CALENDAR_QUEUE, 1);
    return FindingResult.of(
        speedup > 1,
        Text.format(
            "%.2f times the splay tree; %.2f times the calendar queue.", speedup, calendar));
  }

  private static FindingResult scalesLess(FindingData data) {
    return onMost(data, s -> data.relativeSpeedup(s, WARP) / data.relativeSpeedup(s, "wai"));
  }

  private static FindingResult losesToWarpKit(FindingData data) {
    int threads = data.atmThreads();
    return onMost(data, s -> data.atmRatio(s, WARP, threads, "wai", threads));
  }

  private static FindingResult onMost(FindingData data, ToDoubleFunction<String> warpOverWai) {
    Series ratios = Series.of(SuitePlan.ATM, warpOverWai);
    return FindingResult.of(
        ratios.countAbove(1) >= 4,
        Text.format(
            "On %d; WarpKit has %s times WaiKit's, on %d threads.",
            ratios.countAbove(1), ratios.range(), data.atmThreads()));
  }

  private static FindingResult isLessRobust(FindingData data) {
    Series warp = speedups(data, SuitePlan.ATM, WARP);
    Series wai = speedups(data, SuitePlan.ATM, "wai");
    return FindingResult.of(
        warp.greatest() / warp.least() < wai.greatest() / wai.least(),
        "Pure Time Warp " + warp.range() + "; WaiKit " + wai.range() + ".");
  }

  private static FindingResult suffersFromTcp(FindingData data) {
    double light = data.speedup("ntn-0", "wai", data.atmThreads());
    Series others = speedups(data, List.of("ntn-1", "ntn-2", "ntn-3"), "wai");
    return FindingResult.of(
        light < others.least() * 2 / 3, Text.figure(light) + ", against " + others.list() + ".");
  }

  private static FindingResult loopRuinsPublishedForm(FindingData data) {
    Series seconds =
        Series.of(
            List.of("wnet-2", "wnet-3"),
            s ->
                data.result(SuitePart.LOOP, s, "", SuitePlan.PUBLISHED_WAI)
                    .range(TimedRun::wallSeconds)
                    .median());
    double slowdown = seconds.last() / seconds.first();
    return FindingResult.of(slowdown > 2, Text.figure(slowdown) + " times as long.");
  }

  private static FindingResult loopRuins(FindingData data) {
    int threads = data.atmThreads();
    double ratio = data.rate("wnet-3", "wai", threads) / data.rate("wnet-2", "wai", threads);
    return FindingResult.of(ratio < 0.5, Text.figure(ratio) + " times that rate.");
  }

  private static Series speedups(FindingData data, List<String> scenarios, String kernel) {
    return Series.of(scenarios, s -> data.speedup(s, kernel, data.atmThreads()));
  }
}
