package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.suite.SuitePlan;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.List;
import java.util.function.Predicate;

/** What Unger et al. found of the answers, the scenarios and CelKit. */
final class SequentialFindings {
  private SequentialFindings() {}

  static List<Finding> all() {
    return List.of(
        new Finding(
            1,
            "Results do not depend on the kernel or the number of processors.",
            "Every workload has one fingerprint.",
            SequentialFindings::sameAnswer),
        new Finding(
            1,
            "CelKit's time for each event grows with the load on NTN.",
            "It rises from each NTN scenario to the next.",
            SequentialFindings::loadSlowsCelKit),
        Finding.untestable(
            "A calendar queue can be faster than a splay tree, but is poor on some workloads.",
            "Our calendar queue falls back on a heap where the published one would be poor."),
        new Finding(
            1,
            "NTN has more potential parallelism (42 to 66) than Wnet (11 to 19).",
            "Every NTN scenario has more than every Wnet scenario.",
            SequentialFindings::ntnIsMoreParallel));
  }

  private static FindingResult sameAnswer(FindingData data) {
    List<WorkloadResults> workloads = compared(data, workload -> workload.results().size() > 1);
    long agreeing = workloads.stream().filter(WorkloadResults::agrees).count();
    return FindingResult.of(
        agreeing == workloads.size(), "%d of %d workloads.", agreeing, workloads.size());
  }

  private static FindingResult loadSlowsCelKit(FindingData data) {
    Series nanos = Series.of(atm("ntn"), s -> 1e9 / data.rate(s, KernelSelection.SPLAY_TREE, 1));
    return FindingResult.of(nanos.rise(), nanos.list() + " ns.");
  }

  private static FindingResult ntnIsMoreParallel(FindingData data) {
    Series wnet = Series.of(atm("wnet"), data::potentialParallelism);
    Series ntn = Series.of(atm("ntn"), data::potentialParallelism);
    return FindingResult.of(
        ntn.least() > wnet.greatest(), "NTN " + ntn.range() + "; Wnet " + wnet.range() + ".");
  }

  static List<String> atm(String network) {
    return SuitePlan.ATM.stream().filter(name -> name.startsWith(network)).toList();
  }

  private static List<WorkloadResults> compared(
      FindingData data, Predicate<WorkloadResults> useful) {
    List<WorkloadResults> workloads = data.suite().workloads().stream().filter(useful).toList();
    if (workloads.isEmpty()) {
      throw new FindingData.Missing();
    }
    return workloads;
  }
}
