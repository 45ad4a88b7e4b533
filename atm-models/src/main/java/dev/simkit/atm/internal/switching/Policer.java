package dev.simkit.atm.internal.switching;

import dev.simkit.api.Counter;
import dev.simkit.api.ReadOnly;
import dev.simkit.atm.internal.cell.Cell;
import java.util.Arrays;
import java.util.Map;

/** Holds each policed circuit of an input port to its own contract. */
final class Policer {
  @ReadOnly private final int[] labels;
  @ReadOnly private final TrafficContract[] contracts;
  private final Gcra[] buckets;
  private final Counter tagged;

  Policer(Map<Integer, TrafficContract> contractsByLabel, Counter tagged) {
    labels = contractsByLabel.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    contracts =
        Arrays.stream(labels).mapToObj(contractsByLabel::get).toArray(TrafficContract[]::new);
    buckets = Arrays.stream(contracts).map(Gcra::new).toArray(Gcra[]::new);
    this.tagged = tagged;
  }

  /** Returns what to do with a cell that arrives now: {@code OFF} lets it pass as it is. */
  TrafficContract.Action check(long header, long now) {
    int circuit = Arrays.binarySearch(labels, Cell.label(header));
    if (circuit < 0 || buckets[circuit].conforms(now)) {
      return TrafficContract.Action.OFF;
    }
    TrafficContract.Action action = contracts[circuit].police();
    if (action == TrafficContract.Action.TAG) {
      tagged.increment();
    }
    return action;
  }
}
