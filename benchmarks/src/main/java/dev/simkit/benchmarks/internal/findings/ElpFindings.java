package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.benchmarks.internal.suite.SuitePlan;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.TimedRun;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What Wang et al. and Ho found of ELP. Its calendar queue on one thread is their baseline. */
final class ElpFindings {
  private static final String ELP = SuitePlan.PUBLISHED_ELP;
  private static final String WIRED = SuitePlan.WANG_GRID;
  private static final String HEAVIEST = SuitePlan.WORK.get(SuitePlan.WORK.size() - 1);
  private static final String SAFE = "safeEventProbability";

  private ElpFindings() {}

  static List<Finding> wang() {
    return List.of(
        new Finding(
            8,
            "With heavy events the speedup approaches the number of threads (7.21 on 8).",
            "The published algorithm reaches 80% of it at the greatest load.",
            ElpFindings::nearsTheIdeal),
        new Finding(
            "Under 2,000 operations an event, several threads are slower than one.",
            "The published algorithm is slower than the calendar queue at each such load.",
            ElpFindings::losesOnLightEvents),
        new Finding(
            "Adjusting the active threads would avoid that loss (proposed, not measured).",
            "ELP's defaults keep 85% of the calendar queue's speed at every load.",
            ElpFindings::adaptingAvoidsLoss),
        new Finding(
            3,
            "With more threads, a safe event is found less often.",
            "The probability is lower than on two threads, at the greatest load.",
            ElpFindings::safeEventsFall),
        new Finding(
            "The analytical model matches the measured speedup.",
            "They differ by at most 15% of the number of threads, at every load.",
            ElpFindings::modelPredicts),
        new Finding(
            "Building the path-lookahead table takes an insignificant time.",
            "It is under 5% of a run on the 50 by 50 grid.",
            ElpFindings::tableIsCheap));
  }

  static List<Finding> ho() {
    return List.of(
        new Finding(
            4,
            "With as many threads in all, peer workers beat a master with workers.",
            "They are faster at the greatest load.",
            ElpFindings::peersBeatMaster),
        new Finding(
            "Wireless networks gain less than wired ones.",
            "The speedup is lower at the greatest load, with UDP and with TCP.",
            data -> wirelessIsLower(s -> speedup(data, s, HEAVIEST, ELP))),
        new Finding(
            "Safe events are rarer in wireless networks.",
            "Their probability is lower at the greatest load, with UDP and with TCP.",
            data ->
                wirelessIsLower(
                    s ->
                        FindingData.statistic(data.result(SuitePart.ELP, s, HEAVIEST, ELP), SAFE))),
        new Finding(
            "Searching the queue more deeply does not make a run faster.",
            "A depth of 16 gains under 5% on all four grids, at the greatest load.",
            ElpFindings::depthIsUseless));
  }

  private static FindingResult nearsTheIdeal(FindingData data) {
    double speedup = speedup(data, WIRED, HEAVIEST, ELP);
    int threads = data.usualThreads();
    return FindingResult.of(speedup >= 0.8 * threads, "%.2f on %d threads.", speedup, threads);
  }

  private static FindingResult losesOnLightEvents(FindingData data) {
    List<String> light = SuitePlan.WORK.stream().filter(w -> Integer.parseInt(w) < 2000).toList();
    Series speedups = Series.of(light, work -> speedup(data, WIRED, work, ELP));
    return FindingResult.of(speedups.greatest() < 1, speedups.list() + " times its speed.");
  }

  private static FindingResult adaptingAvoidsLoss(FindingData data) {
    Series speedups = Series.of(SuitePlan.WORK, work -> speedup(data, WIRED, work, "elp"));
    return FindingResult.of(speedups.least() >= 0.85, speedups.list() + " times its speed.");
  }

  private static FindingResult safeEventsFall(FindingData data) {
    Series safe =
        Series.of(
            List.of(2, data.usualThreads()),
            n -> FindingData.statistic(data.result(SuitePart.ELP, WIRED, HEAVIEST, ELP, n), SAFE));
    return FindingResult.of(
        safe.last() < safe.first(),
        Text.format(
            "%.4f on 2 threads; %.4f on %d.", safe.first(), safe.last(), data.usualThreads()));
  }

  private static FindingResult modelPredicts(FindingData data) {
    Series predicted =
        Series.of(
            SuitePlan.WORK,
            w ->
                FindingData.statistic(
                    data.result(SuitePart.ELP, WIRED, w, ELP), "predictedSpeedup"));
    Series measured =
        Series.of(
            SuitePlan.WORK,
            w -> data.ratio(SuitePart.ELP, WIRED, w, ELP, KernelSelection.SPLAY_TREE));
    double tolerance = 0.15 * data.usualThreads();
    boolean close =
        IntStream.range(0, SuitePlan.WORK.size())
            .allMatch(
                i -> Math.abs(predicted.values().get(i) - measured.values().get(i)) <= tolerance);
    return FindingResult.of(
        close, "Predicted " + predicted.list() + "; measured " + measured.list() + ".");
  }

  private static FindingResult tableIsCheap(FindingData data) {
    ConfigurationResults result =
        data.result(SuitePart.ELP, SuitePlan.WANG_DEFAULT, SuitePlan.WANG_DEFAULT_WORK, ELP);
    double percent =
        100
            * FindingData.statistic(result, "tableSeconds")
            / result.range(TimedRun::wallSeconds).median();
    return FindingResult.of(percent < 5, "%.2f%% of a shortened run.", percent);
  }

  private static FindingResult peersBeatMaster(FindingData data) {
    double ratio =
        hoGrids(s -> data.ratio(SuitePart.ELP, s, HEAVIEST, ELP, ELP + ":architecture=master"))
            .least();
    return FindingResult.of(
        ratio > 1, "At least %.2f times as fast, on %d threads.", ratio, data.usualThreads());
  }

  private static FindingResult wirelessIsLower(ToDoubleFunction<String> figure) {
    Series all = hoGrids(figure);
    List<Double> values = all.values();
    return FindingResult.of(
        values.get(2) < values.get(0) && values.get(3) < values.get(1),
        all.list() + ": wired UDP and TCP, then wireless.");
  }

  /**
   * Returns a figure for each of Ho's grids, the wired ones first. A suite without the TCP grids
   * had no column flows either.
   */
  private static Series hoGrids(ToDoubleFunction<String> figure) {
    return Series.of(
        Stream.concat(SuitePlan.HO_WIRED.stream(), SuitePlan.HO_WIRELESS.stream()).toList(),
        figure);
  }

  private static FindingResult depthIsUseless(FindingData data) {
    Series gains =
        hoGrids(s -> data.ratio(SuitePart.ELP, s, HEAVIEST, ELP + ":search-depth=16", ELP));
    return FindingResult.of(gains.greatest() < 1.05, gains.list() + " times as fast.");
  }

  private static double speedup(FindingData data, String scenario, String work, String kernel) {
    return data.ratio(SuitePart.ELP, scenario, work, kernel, KernelSelection.CALENDAR_QUEUE);
  }
}
