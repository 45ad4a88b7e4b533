package dev.simkit.networks.internal.graph;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.simkit.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the JSON of NetworkX's {@code node_link_data}: a list of {@code nodes}, and one of {@code
 * edges} or {@code links}. It streams, so a file past a limit is refused when the limit is reached.
 */
final class NodeLinkReader {
  /** A list or an object counts as its first values, which is enough for a tuple as an id. */
  private static final int MAX_PARTS = 100;

  /** What Jackson adds to a message for programmers. */
  private static final Pattern ASIDE =
      Pattern.compile(" \\((?:start marker|for \\w+ starting) at.*|: enable `.*|, from `[^`]*`");

  private static final Pattern POSITION = Pattern.compile("\\d{1,9}");

  private final JsonParser json;
  private final RawGraph graph;
  private boolean hasNodes;
  private boolean hasEdges;
  private boolean idsAreText = true;
  private boolean endsAreIntegers = true;

  private NodeLinkReader(JsonParser json, RawGraph graph) {
    this.graph = graph;
    this.json = json;
  }

  static void read(String text, RawGraph graph) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, // Python writes NaN and Infinity.
                JsonReadFeature.ALLOW_SINGLE_QUOTES,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_YAML_COMMENTS,
                JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(RawGraph.MAX_NESTING).build())
            .build();
    try (JsonParser json = factory.createParser(text)) {
      NodeLinkReader reader = new NodeLinkReader(json, graph);
      try {
        reader.document();
      } catch (JsonProcessingException e) {
        String cause = MapAttributes.oneLine(String.valueOf(e.getOriginalMessage()));
        throw cause.contains("nesting depth")
            ? RawGraph.tooDeep(reader.line())
            : reader.error("not JSON: " + ASIDE.matcher(cause).replaceAll(""));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
  }

  private void document() throws IOException {
    json.nextToken();
    for (String key; (key = json.nextFieldName()) != null; ) {
      boolean isList = json.nextToken() == JsonToken.START_ARRAY;
      switch (isList ? key.strip().toLowerCase(Locale.ROOT) : "") {
        case "nodes" -> {
          checkFirst(hasNodes, "nodes");
          hasNodes = true;
          while (json.nextToken() != JsonToken.END_ARRAY) {
            addNode();
          }
        }
        case "edges", "links" -> {
          checkFirst(hasEdges, "edges or links");
          hasEdges = true;
          while (json.nextToken() != JsonToken.END_ARRAY) {
            addEdge();
          }
        }
        default -> json.skipChildren();
      }
    }
    if (!hasNodes || !hasEdges) {
      throw GraphFormats.other(
          "this JSON has no list of " + (hasNodes ? "'edges' or 'links'" : "'nodes'"));
    }
    if (json.nextToken() != null) {
      throw error("more follows the end of the map");
    }
    if (idsAreText && endsAreIntegers) {
      graph.renameEnds(this::idAt);
    }
  }

  private void checkFirst(boolean seen, String what) {
    if (seen) {
      throw error("a map has one list of " + what + ", but this is a second");
    }
  }

  /** As in NetworkX, a node without an id has its position for one. */
  private void addNode() throws IOException {
    MapAttributes attributes = attributes("node");
    Optional<String> id = attributes.first("id");
    idsAreText &= id.isPresent() && !MapNumbers.isBare(id.get());
    graph.add(
        new RawGraph.Node(id.orElse(Integer.toString(graph.nodes().size())), attributes, false));
  }

  private void addEdge() throws IOException {
    MapAttributes attributes = attributes("edge");
    graph.addEdge(end(attributes, "source"), end(attributes, "target"), attributes);
  }

  private String end(MapAttributes edge, String name) {
    String id =
        edge.first(name)
            .orElseThrow(() -> GraphFormats.other("line " + line() + ": this edge has no " + name));
    endsAreIntegers = endsAreIntegers && POSITION.matcher(id).matches();
    return id;
  }

  /** NetworkX 1 and D3 give an edge's ends as positions in the list of nodes. */
  private String idAt(String position) {
    int index = Integer.parseInt(position);
    return index < graph.nodes().size() ? graph.nodes().get(index).id() : position;
  }

  private MapAttributes attributes(String item) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw GraphFormats.other("line " + line() + ": this " + item + " is not an object in braces");
    }
    MapAttributes attributes = new MapAttributes();
    for (String key; (key = json.nextFieldName()) != null; ) {
      Optional<AttributeName> name = graph.attribute(key);
      if (json.nextToken() != JsonToken.VALUE_NULL && name.isPresent()) {
        attributes.put(name.get(), value());
      } else {
        json.skipChildren();
      }
    }
    return attributes;
  }

  private String value() throws IOException {
    JsonToken token = json.currentToken();
    if (token.isScalarValue()) {
      // A data frame turns a column of whole numbers into floats.
      String text = json.getText();
      boolean isWhole = token == JsonToken.VALUE_NUMBER_FLOAT && text.endsWith(".0");
      return isWhole ? text.substring(0, text.length() - 2) : text;
    }
    List<String> parts = new ArrayList<>();
    while (!json.nextToken().isStructEnd()) {
      if (parts.size() < MAX_PARTS && json.currentToken() != JsonToken.FIELD_NAME) {
        parts.add(value());
      } else {
        json.skipChildren();
      }
    }
    return "(" + String.join(", ", parts) + ")";
  }

  private int line() {
    return json.currentLocation().getLineNr();
  }

  private InputException error(String cause) {
    return RawGraph.error(line(), cause);
  }
}
