package dev.simkit.networks.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;

/**
 * The content of one {@code <data>} or {@code <default>}: its text, and the labels that yEd keeps
 * among its graphics. Elements in it are another program's, even if they have GraphML's names.
 */
final class GraphMlData {
  /** Those of yEd for the desktop, and of yEd Live. */
  private static final Set<String> LABELS = Set.of("NodeLabel", "EdgeLabel", "Label.Text");

  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

  private final StringBuilder text = new StringBuilder();
  private final List<String> labels = new ArrayList<>();
  private final StringBuilder label = new StringBuilder();
  private final boolean isUsed;
  private int depth;

  /** The depth of the label that is open, or -1. */
  private int labelDepth = -1;

  GraphMlData(boolean isUsed) {
    this.isUsed = isUsed;
  }

  void open(String element, Attributes attributes) {
    depth++;
    if (LABELS.contains(element)) {
      labelDepth = depth;
      label.setLength(0);
    } else if (element.equals("Label") && attributes.getValue("Text") != null) {
      addLabel(attributes.getValue("Text"));
    }
  }

  void append(char[] characters, int start, int length) {
    if (isUsed) {
      text.append(characters, start, length);
    }
    if (depth == labelDepth) {
      label.append(characters, start, length);
    }
  }

  /** Closes an element, and returns whether that was the outermost. */
  boolean close() {
    if (depth == labelDepth) {
      addLabel(label.toString());
      labelDepth = -1;
    }
    return depth-- == 0;
  }

  String text() {
    return text.toString();
  }

  /** Returns the labels that are not blank. */
  List<String> labels() {
    return labels;
  }

  private void addLabel(String drawn) {
    String plain = drawn.startsWith("<html>") ? TAG.matcher(drawn).replaceAll(" ") : drawn;
    if (!plain.isBlank()) {
      labels.add(plain);
    }
  }
}
