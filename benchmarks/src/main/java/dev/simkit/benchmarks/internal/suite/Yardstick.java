package dev.simkit.benchmarks.internal.suite;

import dev.simkit.benchmarks.internal.compare.Bench;

/**
 * Times whole processes, SimKit's and ns-2's, from start to exit. It is not shipped: the class path
 * offers one through {@link java.util.ServiceLoader}. A measurement counts no events, and has the
 * statistic {@link #PACKETS}.
 */
public interface Yardstick extends Bench {
  /** The name that stands for ns-2 in the place of a kernel's. */
  String NS2 = "ns-2";

  /** The name of the count of packets delivered. */
  String PACKETS = "packetsDelivered";

  /** Returns whether both programs can be started. */
  boolean isInstalled();
}
