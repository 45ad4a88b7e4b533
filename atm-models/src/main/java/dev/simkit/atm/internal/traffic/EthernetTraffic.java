package dev.simkit.atm.internal.traffic;

import dev.simkit.api.ReadOnly;
import dev.simkit.atm.internal.cell.Aal5;
import java.util.List;

/**
 * The self-similar traffic of an Ethernet LAN, bridged over AAL5 in one direction.
 *
 * @param utilisation the share of the LAN's rate that is used, in the long run
 * @param hurst from 0.5, for independent bursts, to 1
 * @param intervalTicks the time from one burst to the next
 */
@ReadOnly
public record EthernetTraffic(
    double utilisation, double hurst, double lanBitsPerSecond, long intervalTicks)
    implements TrafficModel {
  /** Equally likely frame sizes: acknowledgements, default datagrams and full frames. */
  static final List<Integer> FRAME_BYTES = List.of(64, 64, 576, 1518, 1518);

  @Override
  public AtmHost source(HostConfig host) {
    return new EthernetSource(host, this);
  }

  @Override
  public double forwardRate() {
    double wireBits = FRAME_BYTES.stream().mapToDouble(Aal5::wireBits).sum();
    double lanBits = 8.0 * FRAME_BYTES.stream().mapToInt(Integer::intValue).sum();
    return utilisation * lanBitsPerSecond * wireBits / lanBits;
  }
}
