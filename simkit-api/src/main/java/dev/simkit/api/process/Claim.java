package dev.simkit.api.process;

import org.jspecify.annotations.Nullable;

/** One unit of a resource that a process holds. */
final class Claim {
  final Resource resource;
  final SimProcess holder;

  /**
   * The serial number of the request, which keeps the holder's place in the line if it is
   * pre-empted.
   */
  final long arrival;

  /** The holder's claim before this one. */
  @Nullable Claim earlier;

  Claim(Resource resource, SimProcess holder, long arrival) {
    this.resource = resource;
    this.holder = holder;
    this.arrival = arrival;
  }
}
