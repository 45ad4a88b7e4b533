package dev.simkit.atm.internal.network;

import dev.simkit.api.ReadOnly;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.signalling.CallMessage;
import dev.simkit.atm.internal.switching.Demultiplexer;

/** The hosts of a whole network, by the labels and calls that end at them. */
@ReadOnly
final class HostTable implements Demultiplexer {
  private final int[] receivers;
  private final int[] callers;
  private final int[] callees;

  HostTable(int labels, int calls) {
    receivers = new int[labels];
    callers = new int[calls];
    callees = new int[calls];
  }

  /** Fills in the host for a circuit's last label, while the model is being built. */
  void setReceiver(int label, int lp) {
    receivers[label] = lp;
  }

  /** Fills in the two hosts of a call, while the model is being built. */
  void setCall(int call, int callerLp, int calleeLp) {
    callers[call] = callerLp;
    callees[call] = calleeLp;
  }

  @Override
  public int hostLp(long header, long payload) {
    if (!Cell.isSignalling(header)) {
      return receivers[Cell.label(header)];
    }
    // Only a message's last cell names its call, and a host acts on no other.
    if (!Cell.has(header, Cell.LAST)) {
      return NO_HOST;
    }
    int[] hosts = CallMessage.of(payload).isFromCaller() ? callees : callers;
    return hosts[CallMessage.call(payload)];
  }
}
