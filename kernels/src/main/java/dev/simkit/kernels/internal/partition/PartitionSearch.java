package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The automatic partition: the fastest of several multilevel trials, by the estimate of {@link
 * PartitionCosts}. A long run gets more trials than a short one.
 */
final class PartitionSearch {
  /** The imbalances that trials may use, in turn. */
  private static final List<Double> TOLERANCES = List.of(0.045, 0.03, 0.045, 0.015);

  /** Tried only if a balanced partition would spend a third of its time synchronising. */
  private static final List<Double> LOOSE_TOLERANCES = List.of(0.12, 0.25, 0.5);

  private static final int MAX_TRIALS = 16;

  /** Work is counted in vertices and arcs, once for each level of bisection. */
  private static final double MAX_WORK = 600_000;

  private static final double WORK_PER_EVENT = 0.002;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Candidate(int[] partOf, Quality quality, double time) {}

  private final ModelProfile profile;
  private final Channels channels;
  private final EventLoad load;
  private final PartitionCosts costs;
  private final Graph graph;
  private final int parts;
  private final long heaviestVertex;
  private final Multilevel multilevel = new Multilevel(1);

  PartitionSearch(ModelProfile profile, EventLoad weights, int parts) {
    this.profile = profile;
    this.parts = parts;
    channels = profile.plan().channels();
    load = weights;
    costs = new PartitionCosts(channels, load);
    graph = costs.graph();
    heaviestVertex = IntStream.range(0, graph.size()).map(graph::weight).max().orElse(0);
  }

  int[] best() {
    Optional<Candidate> packed =
        ComponentPacking.of(graph, parts).map(this::rate).filter(this::isBalanced);
    // Workers that never hear from each other are worth a little imbalance.
    return packed.filter(whole -> whole.quality.cutChannels() == 0).orElseGet(this::search).partOf;
  }

  private Candidate search() {
    int trials = trials();
    Candidate best = trial(TOLERANCES.get(0));
    for (int i = 1; i < trials; i++) {
      Candidate next = trial(TOLERANCES.get(i % TOLERANCES.size()));
      boolean balanceDecides = isBalanced(next) != isBalanced(best);
      best = (balanceDecides ? isBalanced(next) : next.time < best.time) ? next : best;
    }
    for (double tolerance : LOOSE_TOLERANCES) {
      for (int i = 0; i <= trials / 8 && cutsTooShortAChannel(best); i++) {
        Candidate next = trial(tolerance);
        boolean longer = next.quality.cutLookaheadTicks() / 2 > best.quality.cutLookaheadTicks();
        best = longer && next.time < best.time ? next : best;
      }
    }
    return best;
  }

  private int trials() {
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(parts - 1);
    double work = ((double) graph.size() + graph.arcs()) * levels;
    double budget = profile.isPiloted() ? WORK_PER_EVENT * profile.expectedEvents() : 0;
    return (int) Math.max(1, Math.min(MAX_TRIALS, Math.min(MAX_WORK, budget) / work));
  }

  private Candidate trial(double tolerance) {
    return rate(multilevel.divide(graph, parts, limit(tolerance)).partOf);
  }

  private Candidate rate(int[] partOf) {
    Quality quality = Quality.of(channels, load, partOf, parts);
    return new Candidate(partOf, quality, costs.time(quality));
  }

  private long limit(double tolerance) {
    double mean = (double) graph.totalWeight / parts;
    return Math.max(heaviestVertex, (long) Math.max(Math.ceil(mean), mean * (1 + tolerance)));
  }

  private boolean isBalanced(Candidate candidate) {
    // The graph's weights are a little above the events, and twice those where each LP counts for
    // one.
    double share =
        (double) candidate.quality.heaviestEvents()
            / (double) Math.max(1, candidate.quality.events());
    return share * (double) graph.totalWeight <= (double) limit(TOLERANCES.get(0));
  }

  private boolean cutsTooShortAChannel(Candidate candidate) {
    long shortest = candidate.quality.cutLookaheadTicks();
    return 2 * costs.synchronisation(shortest) > (double) candidate.quality.heaviestEvents()
        && IntStream.range(0, channels.count()).anyMatch(i -> channels.lookahead(i) / 2 > shortest);
  }
}
