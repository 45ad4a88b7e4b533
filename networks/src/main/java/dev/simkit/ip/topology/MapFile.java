package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.text.TextFile;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads a network map in GraphML or GML, such as those of the Internet Topology Zoo. The content,
 * not the file's name, tells which.
 *
 * <p>Each node and edge of the file becomes one node and one two-way link. A node is named by its
 * label, with {@code #} and its id added if the label repeats. A link's delay is that of light in
 * fibre between the coordinates of its ends, and its speed is the file's, also from a label such as
 * {@code OC-3}.
 */
public final class MapFile {
  private static final int MAX_BYTES = 64 << 20;

  private MapFile() {}

  /**
   * Returns the topology in a file.
   *
   * @param defaultBitsPerSecond the rate of a link whose speed the file does not give
   * @param defaultDelayTicks the delay of a link with an end whose coordinates it does not give
   * @param warn told in one line, with counts, if defaults were taken, and in another if the
   *     encoding had to be assumed
   * @throws InputException naming the file and the fault
   */
  public static Topology read(
      Path file, double defaultBitsPerSecond, long defaultDelayTicks, Consumer<String> warn) {
    TextFile source = TextFile.read(file, MAX_BYTES);
    source.warnings().forEach(warn);
    String text = source.text();
    try {
      String content = text.stripLeading();
      if (content.isEmpty()) {
        throw new InputException("the file is empty");
      }
      // White space before an XML declaration is illegal, but harmless.
      RawGraph graph = content.startsWith("<") ? GraphMlReader.read(content) : GmlReader.read(text);
      return new MapConverter(defaultBitsPerSecond, defaultDelayTicks)
          .convert(graph, warning -> warn.accept(file + ": " + warning));
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }
}
