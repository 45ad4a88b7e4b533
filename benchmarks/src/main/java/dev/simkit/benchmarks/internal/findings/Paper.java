package dev.simkit.benchmarks.internal.findings;

import java.util.List;
import java.util.stream.Stream;

/**
 * A paper and its findings.
 *
 * @param name its authors and year
 */
public record Paper(String name, String title, List<Finding> findings) {
  public static List<Paper> all() {
    return List.of(
        new Paper(
            "Unger et al. (2000)",
            "Parallel shared-memory simulator performance for large ATM networks",
            Stream.of(SequentialFindings.all(), WarpKitFindings.all(), WaiKitFindings.all())
                .flatMap(List::stream)
                .toList()),
        new Paper(
            "Wang et al. (2012)",
            "Exploiting event-level parallelism for parallel network simulation on multicore systems",
            ElpFindings.wang()),
        new Paper(
            "Ho (2009)",
            "Improving the performance of the ELP approach over the ns-2 network simulator",
            ElpFindings.ho()),
        new Paper(
            "Chen (2005)",
            "Supporting parallel simulations on the NCTUns network simulator",
            LookaheadFindings.chen()),
        new Paper(
            "Riley et al. (1999)",
            "A generic framework for parallelization of network simulations",
            LookaheadFindings.riley()));
  }
}
