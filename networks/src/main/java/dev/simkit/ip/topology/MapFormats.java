package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a map's format by its content. */
final class MapFormats {
  static final String ACCEPTED =
      "a map must be GraphML, GML, NetworkX's node-link JSON or an edge list";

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
          new Signature("a JSON list", "\\[\\s*+[\\[{\"]"));

  private static final String COMMENTS = "(?:\\s++|(?:[#%]|//).*+|/\\*(?s:.*?)\\*/)*+";

  /** How much of a file is searched for a signature. */
  private static final int FIRST_CHARACTERS = 1 << 20;

  private MapFormats() {}

  static RawGraph parse(String text) {
    if (text.isBlank()) {
      throw new InputException("the file is empty");
    }
    if (startsWith(text, COMMENTS + "\\{")) {
      return NodeLinkReader.read(text);
    }
    if (startsWith(text, COMMENTS + "graph\\s*+\\[")) {
      return GmlReader.read(text);
    }
    if (startsWith(text, "%%MatrixMarket")) {
      throw other("this is Matrix Market's format");
    }
    for (Signature other : OTHERS) {
      if (startsWith(text, COMMENTS + other.start)) {
        throw other("this is " + other.format);
      }
    }
    return GmlReader.recognises(text) ? GmlReader.read(text) : EdgeListReader.read(text);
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
