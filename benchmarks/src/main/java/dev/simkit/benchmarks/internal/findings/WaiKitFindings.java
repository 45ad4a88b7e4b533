package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.benchmarks.internal.suite.SuitePlan;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.KernelSelection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What Unger et al. found of WaiKit, and of it beside WarpKit. Both run in their published forms.
 */
final class WaiKitFindings {
  private static final String WARP = SuitePlan.PURE_WARP;
  private static final String WAI = SuitePlan.PUBLISHED_WAI;

  private WaiKitFindings() {}

  static List<Finding> all() {
    int sixteen = FindingData.PAPERS_THREADS;
    return List.of(
        new Finding(
            1,
            "On Wnet-1, WaiKit beats CelKit even on one processor.",
            "Published WaiKit is faster than the splay tree.",
            WaiKitFindings::winsAlone),
        new Finding(
            sixteen,
            "WaiKit generally has less relative speedup than WarpKit.",
            "It has less than pure Time Warp on at least four scenarios of seven, on 16 threads.",
            WaiKitFindings::scalesLess),
        new Finding(
            sixteen,
            "WarpKit is faster than WaiKit on five scenarios of seven.",
            "Pure Time Warp is faster on at least four, on 16 threads.",
            WaiKitFindings::losesToWarpKit),
        new Finding(
            sixteen,
            "WarpKit's speed varies less among scenarios than WaiKit's.",
            "Its best speedup over its worst is the smaller ratio, on 16 threads.",
            WaiKitFindings::isLessRobust),
        new Finding(
            sixteen,
            "TCP loops make WaiKit far worse on NTN-0 than on the other NTN scenarios.",
            "Its speedup there is under two thirds of that on each of the others, on 16 threads.",
            WaiKitFindings::suffersFromTcp),
        new Finding(
            "One loop of almost no lookahead, in Wnet-3, ruins WaiKit.",
            "Published WaiKit has under half its event rate on Wnet-2.",
            WaiKitFindings::loopRuins));
  }

  /** Returns a kernel's speedup over the splay tree, on the most threads. */
  static double speedup(FindingData data, String scenario, String kernel) {
    return ratio(data, scenario, kernel, data.atmThreads(), KernelSelection.SPLAY_TREE);
  }

  private static double ratio(
      FindingData data, String scenario, String kernel, int threads, String onOneThread) {
    return FindingData.ratio(
        result(data, scenario, kernel, threads), result(data, scenario, onOneThread, 1));
  }

  /** A run from time 0 may hold call set-up and not one cell, so it does not count. */
  private static ConfigurationResults result(
      FindingData data, String scenario, String kernel, int threads) {
    ConfigurationResults result = data.result(SuitePart.LOOP, scenario, "", kernel, threads);
    if (result.first().from().isEmpty()) {
      throw new FindingData.Missing();
    }
    return result;
  }

  private static FindingResult winsAlone(FindingData data) {
    double speedup = ratio(data, "wnet-1", WAI, 1, KernelSelection.SPLAY_TREE);
    return FindingResult.of(
        speedup > 1,
        "%.2f times the splay tree; %.2f times the calendar queue.",
        speedup,
        ratio(data, "wnet-1", WAI, 1, KernelSelection.CALENDAR_QUEUE));
  }

  private static FindingResult scalesLess(FindingData data) {
    int threads = data.atmThreads();
    return onMost(
        data, s -> ratio(data, s, WARP, threads, WARP) / ratio(data, s, WAI, threads, WAI));
  }

  private static FindingResult losesToWarpKit(FindingData data) {
    int threads = data.atmThreads();
    return onMost(
        data,
        s -> FindingData.ratio(result(data, s, WARP, threads), result(data, s, WAI, threads)));
  }

  private static FindingResult onMost(FindingData data, ToDoubleFunction<String> warpOverWai) {
    Series ratios = Series.of(SuitePlan.ATM, warpOverWai);
    return FindingResult.of(
        ratios.countAbove(1) >= 4,
        "On %d; WarpKit has %s times WaiKit's, on %d threads.",
        ratios.countAbove(1),
        ratios.range(),
        data.atmThreads());
  }

  private static FindingResult isLessRobust(FindingData data) {
    Series warp = speedups(data, SuitePlan.ATM, WARP);
    Series wai = speedups(data, SuitePlan.ATM, WAI);
    return FindingResult.of(
        warp.greatest() / warp.least() < wai.greatest() / wai.least(),
        "Pure Time Warp " + warp.range() + "; WaiKit " + wai.range() + ".");
  }

  private static FindingResult suffersFromTcp(FindingData data) {
    double light = speedup(data, "ntn-0", WAI);
    Series others = speedups(data, List.of("ntn-1", "ntn-2", "ntn-3"), WAI);
    return FindingResult.of(
        light < others.least() * 2 / 3, Text.figure(light) + ", against " + others.list() + ".");
  }

  private static FindingResult loopRuins(FindingData data) {
    Series rates =
        Series.of(
            List.of("wnet-2", "wnet-3"),
            s -> result(data, s, WAI, data.atmThreads()).rate().median());
    double ratio = rates.last() / rates.first();
    return FindingResult.of(ratio < 0.5, Text.figure(ratio) + " times that rate.");
  }

  private static Series speedups(FindingData data, List<String> scenarios, String kernel) {
    return Series.of(scenarios, s -> speedup(data, s, kernel));
  }
}
