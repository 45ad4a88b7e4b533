package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.benchmarks.internal.suite.SuitePlan;
import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.Interval;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;

/** What Unger et al. found of WarpKit, which saved state for every event as ours can. */
final class WarpKitFindings {
  private static final String WARP = SuitePlan.PURE_WARP;
  private static final List<String> LOADED_NTN = List.of("ntn-1", "ntn-2", "ntn-3");

  /** The least gain that counts as one. */
  private static final double GAIN = 1.05;

  private WarpKitFindings() {}

  static List<Finding> all() {
    int sixteen = FindingData.PAPERS_THREADS;
    return List.of(
        new Finding(
            1,
            "On one processor WarpKit has about half CelKit's speed.",
            "Pure Time Warp has 0.35 to 0.7 of it on every scenario.",
            WarpKitFindings::halfSpeed),
        new Finding(
            sixteen,
            "WarpKit reaches 2 to 5 times CelKit's speed on all seven scenarios.",
            "Pure Time Warp has at least twice its speed on each, on 16 threads.",
            WarpKitFindings::speedsUpAll),
        new Finding(
            sixteen,
            "Several large scenarios run 4 to 5 times as fast as on CelKit.",
            "Pure Time Warp or published WaiKit passes 4 on two NTN scenarios or more, on 16 threads.",
            WarpKitFindings::speedsUpLarge),
        new Finding(
            sixteen,
            "WarpKit's speedup levels off on Wnet before 16 processors, but not on NTN.",
            "From 8 threads to 16, every NTN scenario gains more than every Wnet scenario.",
            WarpKitFindings::wnetLevelsOff),
        new Finding(
            sixteen,
            "More traffic gives WarpKit more relative speedup.",
            "That of pure Time Warp rises from NTN-1 to NTN-2 to NTN-3.",
            WarpKitFindings::loadHelps),
        new Finding(
            "The seed changes the time for each event by under 4% on NTN-0, and 7% on NTN-1.",
            "The same, on the longest runs. More counts against it only at twice the noise.",
            WarpKitFindings::seedsMatterLittle),
        new Finding(
            "Longer runs take less time for each event.",
            "The longest take less than the shortest, on NTN-0 and on NTN-1.",
            WarpKitFindings::longerRunsAreFaster),
        new Finding(
            "Incremental state saving keeps the cost of saving low.",
            "It is at least 5% faster than copying, on Wnet-2 and on NTN-1.",
            WarpKitFindings::incrementalSavingPays),
        new Finding(
            "Wait queues for far events make WarpKit faster.",
            "They gain at least 5% on both.",
            data -> pays(gains(data, "wait-queue=off"))),
        new Finding(
            "Flow control helps, most of all on small networks.",
            "It gains at least 5% on Wnet-2, and more than on NTN-1.",
            WarpKitFindings::flowControlHelps));
  }

  private static FindingResult halfSpeed(FindingData data) {
    Series speedups = Series.of(SuitePlan.ATM, s -> data.speedup(s, WARP, 1));
    Series calendar =
        Series.of(SuitePlan.ATM, s -> data.atmRatio(s, WARP, 1, KernelSelection.CALENDAR_QUEUE, 1));
    return FindingResult.of(
        speedups.least() >= 0.35 && speedups.greatest() <= 0.7,
        speedups.range()
            + " times the splay tree; "
            + calendar.range()
            + " times the calendar queue.");
  }

  private static FindingResult speedsUpAll(FindingData data) {
    Series speedups = Series.of(SuitePlan.ATM, s -> data.speedup(s, WARP, data.atmThreads()));
    return FindingResult.of(speedups.least() >= 2, speedups.range() + " times.");
  }

  private static FindingResult speedsUpLarge(FindingData data) {
    int threads = data.atmThreads();
    Series speedups =
        Series.of(
            SequentialFindings.atm("ntn"),
            s ->
                Math.max(
                    data.speedup(s, WARP, threads),
                    WaiKitFindings.speedup(data, s, SuitePlan.PUBLISHED_WAI)));
    return FindingResult.of(speedups.countAbove(4) >= 2, speedups.list() + " times.");
  }

  private static FindingResult wnetLevelsOff(FindingData data) {
    ToDoubleFunction<String> gain = s -> data.atmRatio(s, WARP, 16, WARP, 8);
    Series wnet = Series.of(SequentialFindings.atm("wnet"), gain);
    Series ntn = Series.of(SequentialFindings.atm("ntn"), gain);
    return FindingResult.of(
        ntn.least() > wnet.greatest(), "NTN " + ntn.range() + " times; Wnet " + wnet.range() + ".");
  }

  private static FindingResult loadHelps(FindingData data) {
    Series speedups = Series.of(LOADED_NTN, s -> data.relativeSpeedup(s, WARP));
    return FindingResult.of(
        speedups.rise(), speedups.list() + " on " + data.atmThreads() + " threads.");
  }

  private static FindingResult seedsMatterLittle(FindingData data) {
    boolean holds = true;
    boolean aboveNoise = false;
    StringJoiner figures = new StringJoiner("; ", "", ".");
    for (String scenario : List.of("ntn-0", "ntn-1")) {
      List<List<ConfigurationResults>> lengths = byLength(data, scenario);
      List<ConfigurationResults> longest = lengths.get(lengths.size() - 1);
      double seeds = nanos(longest).relativeWidth();
      double noise =
          Interval.range(
                  longest.stream()
                      .mapToDouble(r -> r.range(TimedRun::nanosPerEvent).relativeWidth())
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
        ? FindingResult.of(holds, figures.toString())
        : new FindingResult(Verdict.TOO_NOISY, figures.toString());
  }

  private static FindingResult longerRunsAreFaster(FindingData data) {
    boolean holds = true;
    StringJoiner figures = new StringJoiner("; ", "", ".");
    for (String scenario : List.of("ntn-0", "ntn-1")) {
      Series nanos = Series.of(byLength(data, scenario), seeds -> nanos(seeds).median());
      holds &= nanos.last() < nanos.first();
      figures.add(scenario + ": " + nanos.list() + " ns");
    }
    return FindingResult.of(holds, figures.toString());
  }

  private static FindingResult incrementalSavingPays(FindingData data) {
    return pays(gains(data, WARP + ":state-saving=incremental", WARP + ":state-saving=copy"));
  }

  private static FindingResult pays(Series gains) {
    return FindingResult.of(gains.least() >= GAIN, gains.list() + " times as fast.");
  }

  private static FindingResult flowControlHelps(FindingData data) {
    Series gains = gains(data, "flow-control=off");
    return FindingResult.of(
        gains.first() >= GAIN && gains.first() > gains.last(), gains.list() + " times as fast.");
  }

  private static Series gains(FindingData data, String off) {
    return gains(data, WARP, WARP + ":" + off);
  }

  private static Series gains(FindingData data, String with, String without) {
    return Series.of(
        List.of("wnet-2", "ntn-1"), s -> data.ratio(SuitePart.MECHANISMS, s, "", with, without));
  }

  /** Returns a result for each seed, for each length from the shortest. */
  private static List<List<ConfigurationResults>> byLength(FindingData data, String scenario) {
    List<ConfigurationResults> results =
        data.suite().workloads(SuitePart.STABILITY).stream()
            .flatMap(workload -> workload.results().stream())
            .filter(result -> result.first().scenario().equals(scenario))
            .filter(result -> result.first().choice().equals(KernelChoice.parse(WARP)))
            .toList();
    List<List<ConfigurationResults>> lengths = Groups.by(results, result -> result.first().end());
    if (lengths.size() < 2 || lengths.get(lengths.size() - 1).size() < 2) {
      throw new FindingData.Missing();
    }
    return lengths;
  }

  /** Returns the spread of the seeds' medians. */
  private static Interval nanos(List<ConfigurationResults> seeds) {
    return Interval.range(
        seeds.stream().mapToDouble(r -> r.range(TimedRun::nanosPerEvent).median()).toArray());
  }
}
