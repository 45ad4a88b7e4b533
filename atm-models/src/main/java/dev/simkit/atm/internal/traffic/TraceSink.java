package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Results;

/** Counts the bytes of a trace that arrive in intact packets. */
final class TraceSink extends AtmHost {
  private long delivered;

  TraceSink(HostConfig host) {
    super(host);
  }

  @Override
  void onFrame(int bytes, long word) {
    delivered += bytes;
  }

  @Override
  protected void report(Results out) {
    super.report(out);
    out.count("traceBytesDelivered", delivered);
    out.total("traceBytesDelivered", delivered);
  }
}
