package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a partition costs, in units of one event. Two workers must hear from each other once in each
 * lookahead between them, so cutting a channel costs its traffic plus those exchanges.
 */
final class PartitionCosts {
  /** METIS adds weights in 32 bits, so the graph's totals are scaled to fit. */
  private static final double MAX_TOTAL = 1 << 29;

  private final Channels channels;
  private final EventLoad load;
  private final double events;

  PartitionCosts(Channels channels, EventLoad load) {
    this.channels = channels;
    this.load = load;
    events = (double) Math.max(1, load.events());
  }

  /** Returns the cost of synchronising over a lookahead; the worst is an exchange an event. */
  double synchronisation(long lookaheadTicks) {
    double exchanges = (double) load.spanTicks() / (double) lookaheadTicks;
    return Quality.EVENTS_PER_EXCHANGE * Math.min(events, exchanges);
  }

  /** Estimates the slowest worker's time. An event on a cut channel counts for two workers. */
  double time(Quality quality) {
    return (double) quality.heaviestEvents()
        + 2.0 * (double) quality.cutEvents() / quality.parts()
        + synchronisation(quality.cutLookaheadTicks());
  }

  /** Returns the undirected graph of LPs. Idle LPs weigh a little, so that they are spread too. */
  Graph graph() {
    int lps = channels.lps();
    double scale = MAX_TOTAL / IntStream.range(0, channels.count()).mapToDouble(this::cost).sum();
    int[] starts = new int[lps + 1];
    for (int lp = 0; lp < lps; lp++) {
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        starts[lp + 1]++;
        starts[channels.target(channel) + 1]++;
      }
    }
    for (int lp = 0; lp < lps; lp++) {
      starts[lp + 1] += starts[lp];
    }
    int[] next = starts.clone();
    int[] targets = new int[starts[lps]];
    int[] costs = new int[targets.length];
    for (int lp = 0; lp < lps; lp++) {
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        int to = channels.target(channel);
        int cost = (int) Math.max(1, cost(channel) * Math.min(1, scale));
        targets[next[lp]] = to;
        costs[next[lp]++] = cost;
        targets[next[to]] = lp;
        costs[next[to]++] = cost;
      }
    }
    int[] weights = new int[lps];
    Arrays.setAll(weights, lp -> Math.toIntExact(load.lpEvents()[lp] + 1));
    // Contracting nothing still joins the two directions between a pair of LPs into one edge.
    return new Graph(weights, starts, targets, costs)
        .contract(IntStream.range(0, lps).toArray(), lps);
  }

  private double cost(int channel) {
    return (double) load.channelEvents()[channel] + synchronisation(channels.lookahead(channel));
  }
}
