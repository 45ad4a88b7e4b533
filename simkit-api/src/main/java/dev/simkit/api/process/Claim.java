package dev.simkit.api.process;

import org.jspecify.annotations.Nullable;

/** One unit of a resource that a process holds, or must get back. Its claims form a chain. */
final class Claim {
  // Not final, as the package's description explains.
  Resource resource;
  SimProcess holder;

  /**
   * The serial number of the request, which keeps the holder's place in the line if it is
   * pre-empted.
   */
  long arrival;

  /** Whether pre-emption has taken the unit from a holder that needs it back. */
  boolean lost;

  /** The holder's claim before this one. */
  @Nullable Claim earlier;

  Claim(Resource resource, SimProcess holder, long arrival) {
    this.resource = resource;
    this.holder = holder;
    this.arrival = arrival;
  }

  /** Returns the latest claim in a chain that holds a unit of a resource. */
  static @Nullable Claim on(Resource resource, @Nullable Claim latest) {
    Claim claim = latest;
    while (claim != null && (claim.lost || !claim.resource.equals(resource))) {
      claim = claim.earlier;
    }
    return claim;
  }

  /** Returns the lost claim in a chain that was requested first. */
  static @Nullable Claim firstLost(@Nullable Claim latest) {
    Claim first = null;
    for (Claim claim = latest; claim != null; claim = claim.earlier) {
      if (claim.lost && (first == null || claim.arrival < first.arrival)) {
        first = claim;
      }
    }
    return first;
  }

  /** Leaves its holder's chain. It keeps its own link, so that a loop over the chain can go on. */
  void unlink() {
    if (equals(holder.latestClaim)) {
      holder.latestClaim = earlier;
      return;
    }
    for (Claim later = holder.latestClaim; later != null; later = later.earlier) {
      if (equals(later.earlier)) {
        later.earlier = earlier;
      }
    }
  }
}
