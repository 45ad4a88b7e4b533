package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.networks.internal.graph.GraphFormats;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads a network map, such as those of the Internet Topology Zoo: GraphML, GML, NetworkX's
 * node-link JSON, or an edge list. The content, not the file's name, tells which.
 *
 * <p>Each node and edge of the file becomes one node and one two-way link. A node is named by its
 * label, with {@code #} and its id added if the label repeats. A link's delay is its own {@code
 * delay} or {@code latency}, or else that of light in fibre between the coordinates of its ends.
 * Its speed is the file's, also from a label such as {@code OC-3}.
 */
public final class MapFile {
  private MapFile() {}

  /**
   * Returns the topology in a file.
   *
   * @param defaultBitsPerSecond the rate of a link whose speed the file does not give
   * @param defaultDelayTicks the delay of a link for which it gives neither one nor the coordinates
   *     of both ends
   * @param warn told in one line, with counts, if defaults were taken, and in others of values that
   *     were ignored and of anything that had to be assumed
   * @throws InputException naming the file and the fault, such as a speed or a delay that is stated
   *     but cannot be read
   */
  public static Topology read(
      Path file, double defaultBitsPerSecond, long defaultDelayTicks, Consumer<String> warn) {
    return read(file, defaultBitsPerSecond, defaultDelayTicks, Settings.of(Map.of()), warn);
  }

  /**
   * Returns the topology in a file that needs some help to be read.
   *
   * @param keys may have {@code map-speed-unit} and {@code map-delay-unit}, each the unit of bare
   *     numbers or {@code ignore}; and {@code map-columns}, the two ends in an edge list
   * @throws InputException naming the file and the fault
   */
  public static Topology read(
      Path file,
      double defaultBitsPerSecond,
      long defaultDelayTicks,
      Settings keys,
      Consumer<String> warn) {
    return GraphFormats.map(file, defaultBitsPerSecond, defaultDelayTicks, keys, warn);
  }
}
