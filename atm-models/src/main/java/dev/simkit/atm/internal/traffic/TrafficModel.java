package dev.simkit.atm.internal.traffic;

import java.util.OptionalLong;

/** The parameters of a traffic model. Rates are in bits a second, cell headers included. */
public interface TrafficModel {
  /** Makes the LP that places the call. */
  AtmHost source(HostConfig host);

  /** Makes the LP that answers it. */
  default AtmHost sink(HostConfig host) {
    return new CellSink(host);
  }

  /** Returns the source's mean rate, or 0 if it depends on the network. */
  default double forwardRate() {
    return 0;
  }

  /** Returns the sink's mean rate, or 0 if it sends nothing or the rate depends on the network. */
  default double reverseRate() {
    return 0;
  }

  /** Returns whether the sink sends cells too. */
  default boolean isTwoWay() {
    return false;
  }

  /** Returns the delay of events that the two LPs send each other outside the network, if any. */
  default OptionalLong directDelayTicks() {
    return OptionalLong.empty();
  }
}
