package dev.simkit.atm.internal.traffic;

/** A host that only receives. */
final class CellSink extends AtmHost {
  CellSink(HostConfig host) {
    super(host);
  }
}
