package dev.simkit.atm.internal.traffic;

import dev.simkit.api.InputException;
import dev.simkit.api.ReadOnly;
import dev.simkit.atm.internal.cell.Aal5;

/**
 * Compressed video in one direction: MPEG or, with only I pictures, JPEG.
 *
 * @param videoBitsPerSecond the encoder's mean rate
 * @param pattern the types of the pictures, which repeat
 * @param variation the standard deviation of a picture's size, as a share of its type's mean
 * @param correlation that of the logarithm of a picture's size with the last one of its type
 * @param packetBytes the largest AAL5 frame
 */
@ReadOnly
public record VideoTraffic(
    double videoBitsPerSecond,
    double framesPerSecond,
    String pattern,
    double variation,
    double correlation,
    int packetBytes)
    implements TrafficModel {
  /** The types of picture. On average each is twice the size of the one before. */
  static final String TYPES = "BPI";

  public VideoTraffic {
    if (!pattern.matches("[IPB]{1,1000}")) {
      throw new InputException(
          "pattern: '" + pattern + "' must be 1 to 1000 of the letters I, P and B, as in IBBPBB");
    }
  }

  /** Returns the mean size of the pictures of a type, given by its index in {@link #TYPES}. */
  double meanBytes(int type) {
    double meanWeight = pattern.chars().map(c -> 1 << TYPES.indexOf(c)).average().orElseThrow();
    return videoBitsPerSecond / 8 / framesPerSecond * (1 << type) / meanWeight;
  }

  @Override
  public AtmHost source(HostConfig host) {
    return new VideoSource(host, this);
  }

  @Override
  public double forwardRate() {
    return videoBitsPerSecond * Aal5.wireBits(packetBytes) / (8.0 * packetBytes);
  }
}
