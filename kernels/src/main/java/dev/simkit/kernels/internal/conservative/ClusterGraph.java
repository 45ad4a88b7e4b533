package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventKey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The channels between clusters, each with the least lookahead of its LP channels. */
final class ClusterGraph {
  record Edge(int from, int to, long lookaheadTicks) {}

  final List<Edge> edges;
  private final List<List<Edge>> outputs = new ArrayList<>();

  private ClusterGraph(int size, List<Edge> edges) {
    this.edges = edges;
    for (int i = 0; i < size; i++) {
      outputs.add(new ArrayList<>());
    }
    edges.forEach(edge -> outputs.get(edge.from).add(edge));
  }

  static ClusterGraph of(Channels channels, int[] clusterOf, int size) {
    Map<Long, Edge> edges = new LinkedHashMap<>();
    Consumer<Edge> add =
        edge -> {
          if (edge.from != edge.to) {
            edges.merge(
                (long) edge.from * size + edge.to,
                edge,
                (one, other) -> one.lookaheadTicks <= other.lookaheadTicks ? one : other);
          }
        };
    for (int lp = 0; lp < clusterOf.length; lp++) {
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        add.accept(
            new Edge(
                clusterOf[lp], clusterOf[channels.target(channel)], channels.lookahead(channel)));
      }
    }
    for (int from = 0; channels.hasAllPairs() && from < size; from++) {
      for (int to = 0; to < size; to++) {
        add.accept(new Edge(from, to, channels.lookaheadOrAllPairs(Channels.NONE)));
      }
    }
    return new ClusterGraph(size, List.copyOf(edges.values()));
  }

  static ClusterGraph unconnected(int size) {
    return new ClusterGraph(size, List.of());
  }

  int size() {
    return outputs.size();
  }

  List<Edge> outputsOf(int cluster) {
    return outputs.get(cluster);
  }

  /**
   * Returns the clusters with senders before their receivers, so that one pass carries events and
   * clocks along a whole path. A cycle is entered at the cluster with the most lookahead from
   * senders that are not yet in the order.
   */
  int[] visitOrder() {
    record Candidate(int cluster, long slackTicks) {}
    List<PriorityQueue<Edge>> inputs = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      inputs.add(new PriorityQueue<>(2, Comparator.comparingLong(Edge::lookaheadTicks)));
    }
    edges.forEach(edge -> inputs.get(edge.to).add(edge));
    BitSet placed = new BitSet();
    PriorityQueue<Candidate> candidates =
        new PriorityQueue<>(
            Comparator.comparingLong(Candidate::slackTicks)
                .reversed()
                .thenComparingInt(Candidate::cluster));
    IntConsumer addCandidate =
        cluster -> {
          PriorityQueue<Edge> waiting = inputs.get(cluster);
          while (!waiting.isEmpty() && placed.get(waiting.element().from)) {
            waiting.remove();
          }
          candidates.add(
              new Candidate(
                  cluster, waiting.isEmpty() ? EventKey.NEVER : waiting.element().lookaheadTicks));
        };
    IntStream.range(0, size()).forEach(addCandidate);
    int[] order = new int[size()];
    for (int count = 0; count < order.length; ) {
      int cluster = candidates.remove().cluster;
      if (!placed.get(cluster)) {
        placed.set(cluster);
        order[count++] = cluster;
        outputsOf(cluster).stream()
            .mapToInt(Edge::to)
            .filter(to -> !placed.get(to))
            .forEach(addCandidate);
      }
    }
    return order;
  }
}
