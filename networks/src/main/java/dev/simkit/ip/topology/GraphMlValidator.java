package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import java.util.HashSet;
import java.util.Set;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Refuses, with its line, what JGraphT's importer would silently skip or fail on. */
final class GraphMlValidator extends DefaultHandler {
  private final Set<String> keys = new HashSet<>();
  private Locator locator = new LocatorImpl();
  private int depth;
  private int graphs;
  private int nodes;
  private int edges;

  @Override
  public void setDocumentLocator(Locator source) {
    locator = source;
  }

  @Override
  public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
    if (++depth > RawGraph.MAX_NESTING) {
      throw RawGraph.tooDeep(locator.getLineNumber());
    }
    if (depth == 1 && !name.equals("graphml")) {
      throw error("not GraphML: the outermost element is <" + name + ">");
    }
    switch (name) {
      case "key" -> keys.add(required(name, attributes, "id"));
      case "data" -> {
        String key = required(name, attributes, "key");
        if (!keys.contains(key)) {
          throw error("no <key> above declares '" + key + "'");
        }
      }
      case "graph" -> {
        if (depth == 2 && ++graphs > 1) {
          throw error("a map has one <graph>, but this is a second");
        }
      }
      case "node" -> {
        required(name, attributes, "id");
        RawGraph.checkSize(++nodes, edges);
      }
      case "edge" -> {
        required(name, attributes, "source");
        required(name, attributes, "target");
        RawGraph.checkSize(nodes, ++edges);
      }
      case "hyperedge" ->
          throw error("a link has two ends: replace this <hyperedge> by a node with edges");
      default -> {}
    }
  }

  @Override
  public void endElement(String uri, String name, String qualifiedName) {
    depth--;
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
