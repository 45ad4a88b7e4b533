package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.Partitioning;

/**
 * The options that conservative kernels share.
 *
 * @param clusters whether LPs on a short loop of lookahead run as one
 * @param channelCapacity the events that a channel takes before its sender waits for its receiver
 */
public record ConservativeOptions(
    Partitioning partitioning, Protocol protocol, boolean clusters, int channelCapacity) {

  public static ConservativeOptions read(Settings settings, Protocol protocol) {
    return read(settings, protocol, 512);
  }

  public static ConservativeOptions read(
      Settings settings, Protocol protocol, int defaultCapacity) {
    return new ConservativeOptions(
        Partitioning.read(settings),
        protocol,
        settings.flag("cluster", true),
        settings.integer("channel-capacity", defaultCapacity, 1, 1 << 24));
  }
}
