package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.topology.Topology;
import dev.simkit.text.internal.InputBytes;
import dev.simkit.text.internal.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a graph in any of the formats, which its content tells apart. */
public final class GraphFormats {
  static final String ACCEPTED =
      "a graph must be GraphML, GML, NetworkX's node-link JSON or an edge list";

  /** How a format that is not read begins, after any comments. */
  private record Signature(String format, String start) {}

  /** Some of these could pass for an edge list or for GML. */
  private static final List<Signature> OTHERS =
      List.of(
          new Signature(
              "Graphviz's DOT",
              "(?:strict\\s++)?(?:di)?graph\\s*+(?:\"[^\"]*+\"|\\w++)?\\s*+\\{(?!['}])"),
          new Signature("Pajek's format", "\\*(?:vertices|network)\\b"),
          new Signature("SNDlib's native format", "\\?SNDlib"),
          new Signature("BRITE's format", "Topology: *+\\("),
          new Signature("DIMACS", "(?:c(?: .*+)?\\n)*+p \\w++ ++\\d++ ++\\d"),
          new Signature("GDF", "nodedef>"),
          new Signature("UCINET's DL", "dl[\\s,]++n ?="),
          new Signature("TGF", "(?:\\d++ .*+\\n)++#\\n"),
          new Signature(
              "a list of NetworkX's tuples, which write_graphml would keep whole",
              "\\([^(),\\n]*+,[^()\\n]*+\\) ++\\("),
          new Signature("a JSON list", "\\[\\s*+[\\[{\"]"));

  private static final String COMMENTS = "(?:\\s++|(?:[#%]|//).*+|/\\*(?s:.*?)\\*/)*+";

  /** How much of a file is searched for a signature. */
  private static final int FIRST_CHARACTERS = 1 << 20;

  /**
   * People, numbered in order of name, and who meets whom.
   *
   * @param ends the two people of each edge in turn
   */
  @SuppressWarnings("ArrayRecordComponent") // There may be millions.
  public record Contacts(int people, int[] ends) {}

  private GraphFormats() {}

  /** Reads a contact graph, whose edges have no attributes. */
  public static Contacts contacts(Path file, Settings settings) {
    return read(
        file,
        GraphKind.CONTACTS,
        settings,
        settings::warn,
        (graph, warn) -> {
          graph.sortNodes();
          return new Contacts(graph.nodes().size(), graph.ends());
        });
  }

  /** Does the work of {@link dev.simkit.ip.topology.MapFile}. */
  public static Topology map(
      Path file, double bitsPerSecond, long delayTicks, Settings keys, Consumer<String> warn) {
    return read(
        file,
        GraphKind.MAP,
        keys,
        warn,
        new MapConverter(bitsPerSecond, delayTicks, keys)::convert);
  }

  private static <T> T read(
      Path file,
      GraphKind kind,
      Settings keys,
      Consumer<String> warn,
      BiFunction<RawGraph, Consumer<String>, T> convert) {
    Consumer<RawGraph> parser = parser(file, kind, keys.text(kind.columnsKey, ""));
    Consumer<String> warnOfFile = warning -> warn.accept(file + ": " + warning);
    try {
      RawGraph graph = new RawGraph(kind);
      parser.accept(graph);
      graph.removeFrames();
      graph.warnings().forEach(warnOfFile);
      return convert.apply(graph, warnOfFile);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Holds on to the bytes or to the text, but not to both. */
  private static Consumer<RawGraph> parser(Path file, GraphKind kind, String columns) {
    byte[] bytes = InputBytes.read(file, kind.maxBytes);
    if (GraphMlReader.isXml(bytes)) {
      return graph -> GraphMlReader.read(bytes, graph);
    }
    String text = TextFile.decode(file.toString(), bytes).text();
    return graph -> parse(text, graph, columns);
  }

  private static void parse(String text, RawGraph graph, String columns) {
    if (text.isBlank()) {
      throw new InputException("the file is empty");
    }
    if (startsWith(text, COMMENTS + "\\{")) {
      NodeLinkReader.read(text, graph);
    } else if (isGml(text)) {
      GmlReader.read(text, graph);
    } else {
      EdgeListReader.read(text, graph, columns);
    }
  }

  /** Refuses the formats that are known and not read. */
  private static boolean isGml(String text) {
    if (startsWith(text, COMMENTS + "graph\\s*+\\[")) {
      return true;
    }
    if (startsWith(text, "\\s*+%++MatrixMarket")) {
      throw other("this is Matrix Market's format");
    }
    for (Signature other : OTHERS) {
      if (startsWith(text, COMMENTS + other.start)) {
        throw other("this is " + other.format);
      }
    }
    return GmlReader.recognises(text);
  }

  /** Returns the refusal of a file that is in none of the formats. */
  static InputException other(String evidence) {
    return new InputException(evidence + "; " + ACCEPTED);
  }

  private static boolean startsWith(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)
        .matcher(text)
        .region(0, Math.min(text.length(), FIRST_CHARACTERS))
        .lookingAt();
  }
}
