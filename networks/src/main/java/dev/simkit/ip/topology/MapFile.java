package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.text.internal.InputBytes;
import dev.simkit.text.internal.TextFile;
import java.nio.file.Path;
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
   * @throws InputException naming the file and the fault
   */
  public static Topology read(
      Path file, double defaultBitsPerSecond, long defaultDelayTicks, Consumer<String> warn) {
    byte[] bytes = InputBytes.read(file, 64 << 20);
    String text =
        GraphMlReader.isXml(bytes) ? null : TextFile.decode(file.toString(), bytes).text();
    try {
      return new MapConverter(defaultBitsPerSecond, defaultDelayTicks)
          .convert(
              text == null ? GraphMlReader.read(bytes) : MapFormats.parse(text),
              warning -> warn.accept(file + ": " + warning));
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }
}
