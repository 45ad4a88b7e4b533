package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.ip.topology.GmlTokenizer.Kind;
import dev.simkit.ip.topology.GmlTokenizer.Token;
import dev.simkit.ip.topology.RawGraph.Attributes;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Reads GML. JGraphT's importer will not do: it refuses the edge ids of the Topology Zoo and
 * numbers with exponents, and skips an edge that lacks an end without saying so.
 */
final class GmlReader {
  private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+([\\d.,]++([eE][-+]?\\d++)?|(?i:nan|inf))");
  private static final int SHOWN_CHARACTERS = 40;

  private final GmlTokenizer tokens;
  private final RawGraph graph = new RawGraph();
  private int graphs;

  private GmlReader(String text) {
    tokens = new GmlTokenizer(text);
  }

  static RawGraph read(String text) {
    GmlReader reader = new GmlReader(text);
    reader.list(0, false);
    if (reader.graphs != 1) {
      throw new InputException("a GML map has one 'graph [ ... ]', but this has " + reader.graphs);
    }
    return reader.graph;
  }

  /** Reads keys and values up to the end of the list or, at depth 0, of the file. */
  private Attributes list(int depth, boolean isGraph) {
    Attributes attributes = new Attributes();
    Kind last = depth == 0 ? Kind.END : Kind.CLOSE;
    for (Token key = tokens.next(); key.kind() != last; key = tokens.next()) {
      if (key.kind() != Kind.WORD || !KEY.matcher(key.text()).matches()) {
        throw unexpected(key, depth == 0 ? "a key" : "a key or ']'");
      }
      Token value = tokens.next();
      if (value.kind() == Kind.OPEN) {
        nested(key, depth, isGraph);
      } else if (value.kind() == Kind.STRING || NUMBER.matcher(value.text()).matches()) {
        attributes.put(key.text(), value.text());
      } else {
        throw unexpected(value, "a number, a \"string\" or '[' after " + shown(key));
      }
    }
    return attributes;
  }

  private void nested(Token key, int depth, boolean inGraph) {
    if (depth == RawGraph.MAX_NESTING) {
      throw RawGraph.tooDeep(key.line());
    }
    String name = key.text().toLowerCase(Locale.ROOT);
    boolean isGraph = depth == 0 && name.equals("graph");
    Attributes attributes = list(depth + 1, isGraph);
    if (isGraph) {
      graphs++;
    } else if (name.equals("node") || name.equals("edge")) {
      if (!inGraph) {
        throw RawGraph.error(
            key.line(),
            "this " + name + " is not directly in the graph: is a bracket missing or extra?");
      }
      add(name, key, attributes);
    }
  }

  private void add(String name, Token key, Attributes attributes) {
    if (name.equals("node")) {
      graph.add(new RawGraph.Node(required(key, attributes, "id"), attributes));
    } else {
      graph.add(
          new RawGraph.Edge(
              required(key, attributes, "source"),
              required(key, attributes, "target"),
              attributes));
    }
  }

  private static String required(Token item, Attributes attributes, String name) {
    return attributes
        .first(name)
        .orElseThrow(() -> RawGraph.error(item.line(), "this " + item.text() + " has no " + name));
  }

  private static InputException unexpected(Token token, String expected) {
    return RawGraph.error(
        token.line(), "not GML: expected " + expected + ", but found " + shown(token));
  }

  private static String shown(Token token) {
    if (token.kind() == Kind.END) {
      return "the end of the file";
    }
    String start = token.text().substring(0, Math.min(SHOWN_CHARACTERS, token.text().length()));
    return "'" + start.replaceAll("\\p{Cntrl}", "?") + "'";
  }
}
