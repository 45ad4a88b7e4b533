package dev.simkit.benchmarks.internal.evaluation;

import java.util.List;

/** A scenario's rows in Tables I and II of Unger et al. (2000). */
record PublishedScenario(
    String scenario,
    int sources,
    int switches,
    int lps,
    int millionEvents,
    double microsPerEvent,
    int seconds,
    int potentialParallelism) {

  static List<PublishedScenario> all() {
    return List.of(
        new PublishedScenario("wnet-1", 12, 11, 181, 22, 11.50, 253, 11),
        new PublishedScenario("wnet-2", 25, 11, 173, 18, 11.43, 206, 15),
        new PublishedScenario("wnet-3", 29, 11, 173, 18, 11.32, 204, 19),
        new PublishedScenario("ntn-0", 99, 54, 869, 48, 14.80, 710, 42),
        new PublishedScenario("ntn-1", 355, 54, 1381, 73, 18.75, 1369, 66),
        new PublishedScenario("ntn-2", 355, 54, 1381, 132, 20.32, 2682, 60),
        new PublishedScenario("ntn-3", 355, 54, 1381, 216, 21.30, 4601, 64));
  }
}
