package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.ip.topology.RawGraph.Attributes;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads GraphML with JGraphT, once {@link GraphMlValidator} has found the text safe to give it. */
final class GraphMlReader {
  private final RawGraph graph = new RawGraph();

  /** Those of the last node or edge: the importer names each just before its attributes. */
  private Attributes current = new Attributes();

  private GraphMlReader() {}

  static RawGraph read(String text) {
    check(text);
    return new GraphMlReader().importFrom(text);
  }

  private static void check(String text) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // With no document type there are no entities, external or otherwise.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(new StringReader(text)), new GraphMlValidator());
    } catch (SAXParseException e) {
      String cause = String.valueOf(e.getMessage());
      String problem =
          cause.contains("disallow-doctype-decl")
              ? "a map may not have a DOCTYPE: remove it"
              : "not XML: " + cause;
      throw new InputException("line " + e.getLineNumber() + ": " + problem, e);
    } catch (SAXException | IOException e) {
      throw new InputException("not XML: " + e.getMessage(), e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
    }
  }

  private RawGraph importFrom(String text) {
    GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
    importer.setSchemaValidation(false);
    importer.addVertexConsumer(id -> graph.add(new RawGraph.Node(id, startItem())));
    importer.addEdgeConsumer(
        ends -> graph.add(new RawGraph.Edge(ends.getFirst(), ends.getSecond(), startItem())));
    importer.addVertexAttributeConsumer((key, value) -> put(key.getSecond(), value.getValue()));
    importer.addEdgeAttributeConsumer((key, value) -> put(key.getSecond(), value.getValue()));
    try {
      importer.importInput(new StringReader(text));
    } catch (ImportException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InputException("not GraphML: " + cause.getMessage(), e);
    }
    return graph;
  }

  private Attributes startItem() {
    current = new Attributes();
    return current;
  }

  /** Keys that drawing programs keep for themselves have no name. */
  private void put(@Nullable String name, String value) {
    if (name != null) {
      current.put(name, value);
    }
  }
}
