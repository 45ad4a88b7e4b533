package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Reads GraphML in one pass of the JDK's XML parser. JGraphT's importer will not do: it refuses
 * types that it does not know, and loses keys without {@code for} and the labels of yEd.
 */
final class GraphMlReader extends DefaultHandler {
  /** An open node, which has an id, or an open edge, which has a source and a target. */
  private static final class Item {
    final List<String> ids;
    final MapAttributes attributes = new MapAttributes();
    final int depth;
    boolean isGroup;

    Item(List<String> ids, int depth) {
      this.ids = ids;
      this.depth = depth;
    }

    boolean isNode() {
      return ids.size() == 1;
    }
  }

  private static final int FIRST_BYTES = 4_096;
  private static final String ENCODING = "; save it as UTF-8, and have it declare that";

  /** A tag after any byte-order mark. An edge list may begin with a name such as {@code <ann>}. */
  private static final Pattern XML =
      Pattern.compile(
          "[\\xEF\\xBB\\xBF\\xFE\\xFF\\s]*+<(?:[?!]|[\\w:]++(?:\\s++[\\w:]++=|/>|><)|(?:\\w++:)?graphml)");

  /** White space before an XML declaration is illegal, but harmless. */
  private static final Pattern LEADING_SPACE = Pattern.compile("(?:\\xEF\\xBB\\xBF)?\\s++(?=<)");

  private final RawGraph graph;
  private final GraphMlKeys nodeKeys = new GraphMlKeys();
  private final GraphMlKeys edgeKeys = new GraphMlKeys();
  private final Deque<Item> items = new ArrayDeque<>();
  private Locator locator = new LocatorImpl();
  private int depth;
  private int graphs;
  private boolean warnedOfKey;

  /** What the last {@code <key>} is for. */
  private List<GraphMlKeys> domain = List.of();

  /** The attribute of the last {@code <key>} or {@code <data>}, if it is used. */
  private Optional<AttributeName> attribute = Optional.empty();

  private @Nullable GraphMlData data;

  private GraphMlReader(RawGraph graph) {
    this.graph = graph;
  }

  static boolean isXml(byte[] bytes) {
    return XML.matcher(head(bytes).replace("\0", "")).lookingAt();
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, FIRST_BYTES), StandardCharsets.ISO_8859_1);
  }

  /** Takes bytes, as XML states its own encoding. */
  static void read(byte[] bytes, RawGraph graph) {
    Matcher blank = LEADING_SPACE.matcher(head(bytes));
    int start = blank.lookingAt() ? blank.end() : 0;
    GraphMlReader reader = new GraphMlReader(graph);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // With no document type there are no entities, external or otherwise.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      // These count each &quot; too, and newer JDKs allow only 100,000.
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.parse(new ByteArrayInputStream(bytes, start, bytes.length - start), reader);
    } catch (SAXParseException e) {
      String cause = MapAttributes.oneLine(String.valueOf(e.getMessage()));
      String problem =
          cause.contains("disallow-doctype-decl")
              ? GraphFormats.ACCEPTED + ", and it may not have a DOCTYPE: remove it"
              : "not XML: " + cause + (e.getCause() instanceof IOException ? ENCODING : "");
      throw new InputException("line " + e.getLineNumber() + ": " + problem, e);
    } catch (IOException e) {
      throw new InputException("cannot be decoded: " + e.getMessage() + ENCODING, e);
    } catch (SAXException e) {
      throw new InputException("not XML: " + e.getMessage(), e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator source) {
    locator = source;
  }

  @Override
  public void startElement(String uri, String local, String qualifiedName, Attributes attributes) {
    String name = withoutPrefix(qualifiedName);
    if (++depth > RawGraph.MAX_NESTING) {
      throw RawGraph.tooDeep(locator.getLineNumber());
    }
    if (depth == 1 && !name.equals("graphml")) {
      throw GraphFormats.other("not GraphML: the outermost element is <" + name + ">");
    }
    if (data != null) {
      data.open(name, attributes);
      return;
    }
    switch (name) {
      case "key" -> declare(attributes);
      case "default" -> data = new GraphMlData(attribute.isPresent());
      case "data" -> openData(Objects.requireNonNullElse(attributes.getValue("key"), ""));
      case "graph" -> openGraph();
      case "node" -> openItem(List.of(required(name, attributes, "id")), attributes);
      case "edge" ->
          openItem(
              List.of(required(name, attributes, "source"), required(name, attributes, "target")),
              attributes);
      case "hyperedge" ->
          throw error("a link has two ends: replace this <hyperedge> by a node with edges");
      default -> {}
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (data != null) {
      data.append(characters, start, length);
    }
  }

  @Override
  public void endElement(String uri, String local, String qualifiedName) {
    if (data != null) {
      if (data.close()) {
        closeData(data, withoutPrefix(qualifiedName).equals("default"));
        data = null;
      }
    } else if (!items.isEmpty() && items.element().depth == depth) {
      closeItem(items.pop());
    }
    depth--;
  }

  private void declare(Attributes key) {
    String id = Objects.requireNonNullElse(key.getValue("id"), "");
    attribute = graph.attribute(Objects.requireNonNullElse(key.getValue("attr.name"), id));
    domain =
        switch (Objects.requireNonNullElse(key.getValue("for"), "all")) {
          case "all" -> List.of(nodeKeys, edgeKeys);
          case "node" -> List.of(nodeKeys);
          case "edge" -> List.of(edgeKeys);
          default -> List.of();
        };
    for (GraphMlKeys keys : List.of(nodeKeys, edgeKeys)) {
      // Some programs declare a key for nodes, and give it to edges too.
      if (domain.contains(keys) || !keys.declares(id)) {
        keys.declare(id, attribute);
      }
    }
  }

  private void openGraph() {
    if (depth == 2 && ++graphs > 1) {
      throw error("a file has one <graph>, but this is a second");
    }
    if (!items.isEmpty()) {
      items.element().isGroup = true;
    }
  }

  private void openItem(List<String> ids, Attributes attributes) {
    Item item = new Item(ids, depth);
    item.isGroup = attributes.getValue("yfiles.foldertype") != null;
    items.push(item);
  }

  private void closeItem(Item item) {
    keysOf(item).fillIn(item.attributes);
    if (item.isNode()) {
      graph.add(new RawGraph.Node(item.ids.get(0), item.attributes, item.isGroup));
    } else {
      graph.addEdge(item.ids.get(0), item.ids.get(1), item.attributes);
    }
  }

  /** A key that is not declared is taken for the attribute's name, as Gephi means it. */
  private void openData(String key) {
    attribute = Optional.empty();
    if (isInItem()) {
      GraphMlKeys keys = keysOf(items.element());
      attribute = keys.declares(key) ? keys.name(key) : graph.attribute(key);
      if (attribute.isEmpty() && !keys.declares(key) && !warnedOfKey) {
        warnedOfKey = true;
        graph.warn(
            locator.getLineNumber(),
            "no <key> above declares " + RawGraph.quote(key) + "; such data is ignored");
      }
    }
    data = new GraphMlData(attribute.isPresent());
  }

  private void closeData(GraphMlData content, boolean isDefault) {
    if (isDefault) {
      attribute.ifPresent(name -> domain.forEach(keys -> keys.setDefault(name, content.text())));
    } else if (isInItem()) {
      Item item = items.element();
      attribute.ifPresent(name -> item.attributes.put(name, content.text()));
      List<String> labels = content.labels();
      if (!labels.isEmpty()) {
        // A node's first label names it, but any of an edge's may be its speed.
        String label = item.isNode() ? labels.get(0) : String.join("; ", labels);
        item.attributes.put(AttributeName.DRAWN_LABEL, label);
      }
    }
  }

  /**
   * Returns whether the open element is a node's or an edge's own, and not a port's or a graph's.
   */
  private boolean isInItem() {
    return !items.isEmpty() && items.element().depth == depth - 1;
  }

  private GraphMlKeys keysOf(Item item) {
    return item.isNode() ? nodeKeys : edgeKeys;
  }

  /** Namespaces are not resolved, so a prefix that a drawing fails to declare does no harm. */
  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private String required(String element, Attributes attributes, String name) {
    String value = attributes.getValue(name);
    if (value == null) {
      throw error("this " + element + " has no " + name);
    }
    return value;
  }

  private InputException error(String cause) {
    return RawGraph.error(locator.getLineNumber(), cause);
  }
}
