package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.networks.internal.graph.GmlTokenizer.Kind;
import dev.simkit.networks.internal.graph.GmlTokenizer.Token;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads GML. JGraphT's importer will not do: it refuses the edge ids of the Topology Zoo and
 * numbers with exponents, and skips an edge that lacks an end without saying so.
 */
final class GmlReader {
  private static final Pattern KEY = Pattern.compile("[a-z_\\p{L}][a-z_\\p{L}\\p{N}.-]*+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+([\\d.,]++([eE][-+]?\\d++)?|(?i:nan|inf))");
  private static final Pattern ITEM = Pattern.compile("(?i)graph|node|edge");

  /** How far into a file its first item is looked for. */
  private static final int FIRST_TOKENS = 10_000;

  private final GmlTokenizer tokens;
  private final RawGraph graph;
  private final Matcher keys = KEY.matcher("");
  private final Matcher numbers = NUMBER.matcher("");
  private int graphs;

  private GmlReader(String text, RawGraph graph) {
    this.graph = graph;
    tokens = new GmlTokenizer(text);
  }

  /** Returns whether a text opens a graph, a node or an edge as GML does. */
  static boolean recognises(String text) {
    GmlTokenizer tokens = new GmlTokenizer(text);
    try {
      Token token = tokens.next();
      for (int i = 0; i < FIRST_TOKENS && token.kind() != Kind.END; i++) {
        Token next = tokens.next();
        if (next.kind() == Kind.OPEN && ITEM.matcher(token.text()).matches()) {
          return true;
        }
        token = next;
      }
      return false;
    } catch (InputException unclosedString) {
      return false;
    }
  }

  static void read(String text, RawGraph graph) {
    GmlReader reader = new GmlReader(text, graph);
    reader.list(0, false);
    if (reader.graphs != 1) {
      throw new InputException("a GML file has one 'graph [ ... ]', but this has " + reader.graphs);
    }
  }

  /** Reads keys and values up to the end of the list or, at depth 0, of the file. */
  private MapAttributes list(int depth, boolean isGraph) {
    MapAttributes attributes = new MapAttributes();
    Kind last = depth == 0 ? Kind.END : Kind.CLOSE;
    for (Token key = tokens.next(); key.kind() != last; key = tokens.next()) {
      Optional<AttributeName> name = graph.attribute(key.text());
      if (key.kind() != Kind.WORD || !keys.reset(key.text()).matches()) {
        throw unexpected(key, depth == 0 ? "a key" : "a key or ']'");
      }
      Token value = tokens.next();
      if (value.kind() == Kind.OPEN) {
        nested(key, depth, isGraph);
        continue;
      }
      if (!isValue(value, key, name.isPresent())) {
        throw unexpected(value, "a number, a \"string\" or '[' after " + shown(key));
      }
      if (name.isPresent()) {
        attributes.put(name.get(), value.unescaped());
      }
    }
    return attributes;
  }

  /** A word without quotes will do, unless it is used and may be only the first of several. */
  private boolean isValue(Token value, Token key, boolean isUsed) {
    if (value.kind() != Kind.WORD) {
      return value.kind() == Kind.STRING;
    }
    if (numbers.reset(value.text()).matches()) {
      return true;
    }
    Token next = tokens.peek();
    boolean standsAlone =
        next.kind() != Kind.WORD
            || next.line() > value.line()
            || graph.attribute(next.text()).isPresent();
    return value.line() == key.line() && (standsAlone || !isUsed);
  }

  private void nested(Token key, int depth, boolean inGraph) {
    if (depth == RawGraph.MAX_NESTING) {
      throw RawGraph.tooDeep(key.line());
    }
    String name = key.text().toLowerCase(Locale.ROOT);
    boolean isGraph = depth == 0 && name.equals("graph");
    MapAttributes attributes = list(depth + 1, isGraph);
    if (isGraph) {
      graphs++;
    } else if (name.equals("node") || name.equals("edge")) {
      if (inGraph) {
        add(name, key, attributes);
      } else if (depth < 2 || attributes.first("id", "source", "target").isPresent()) {
        throw RawGraph.error(
            key.line(),
            "this " + name + " is not directly in the graph: is a bracket missing or extra?");
      }
    }
  }

  private void add(String name, Token key, MapAttributes attributes) {
    if (name.equals("node")) {
      boolean isGroup = attributes.first("isgroup").orElse("").equals("1");
      graph.add(new RawGraph.Node(required(key, attributes, "id"), attributes, isGroup));
    } else {
      graph.addEdge(
          required(key, attributes, "source"), required(key, attributes, "target"), attributes);
    }
  }

  private static String required(Token item, MapAttributes attributes, String name) {
    return attributes
        .first(name)
        .orElseThrow(() -> RawGraph.error(item.line(), "this " + item.text() + " has no " + name));
  }

  private static InputException unexpected(Token token, String expected) {
    return RawGraph.error(
        token.line(), "not GML: expected " + expected + ", but found " + shown(token));
  }

  private static String shown(Token token) {
    return token.kind() == Kind.END ? "the end of the file" : RawGraph.quote(token.text());
  }
}
