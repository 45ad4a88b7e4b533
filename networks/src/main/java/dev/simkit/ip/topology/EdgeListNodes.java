package dev.simkit.ip.topology;

import static dev.simkit.ip.topology.RawGraph.quote;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Makes a node of each name in an edge list. Nothing declares them, so a slip in a name makes a new
 * node, and the likely slips get a warning.
 */
final class EdgeListNodes {
  /** A data frame turns a column of whole numbers into floats. */
  private static final Pattern WHOLE_FLOAT = Pattern.compile("\\d++[.,]0++");

  private static final Pattern NUMBER = Pattern.compile("\\d++");
  private static final Pattern PUNCTUATION = Pattern.compile("\\p{Punct}++");
  private static final Pattern PADDING = Pattern.compile("^0+(?=\\d)|[.,;]$");

  /** A fraction, a key of YAML, code, or half of something in brackets. */
  private static final Pattern OTHER_TEXT =
      Pattern.compile(
          "[-+]?\\d*+[.,]\\d++(?:[eE][-+]?\\d++)?|.*(?:(?<!:):$|: |[={}<>]).*+"
              + "|[^()]*+[()][^()]*+|[^\\[\\]]*+[\\[\\]][^\\[\\]]*+");

  private final RawGraph graph;
  private final boolean hasHeading;
  private final Map<String, Optional<String>> ids = new HashMap<>();
  private final Map<String, String> idsByLook = new HashMap<>();
  private boolean warnedOfLook;
  private int numbers;
  private String firstWord = "";
  private int firstWordLine;

  EdgeListNodes(RawGraph graph, boolean hasHeading) {
    this.graph = graph;
    this.hasHeading = hasHeading;
  }

  /** Returns the node that a cell names, or nothing if it is hardly a name. */
  Optional<String> idOf(String cell, int line) {
    boolean isFloat = cell.endsWith("0") && WHOLE_FLOAT.matcher(cell).matches();
    return ids.computeIfAbsent(isFloat ? cell.split("[.,]", 2)[0] : cell, id -> add(id, line));
  }

  /** Puts the nodes in order of name, so that the order of the lines makes no difference. */
  void finish() {
    if (firstWordLine > 0 && 2 * numbers > graph.nodes().size()) {
      graph.warn(firstWordLine, quote(firstWord) + " is read as a node, though most have numbers");
    }
    // Shorter names come first, which puts numbers in their order.
    graph
        .nodes()
        .sort(
            Comparator.comparingInt((RawGraph.Node node) -> node.id().length())
                .thenComparing(RawGraph.Node::id));
  }

  private Optional<String> add(String id, int line) {
    if (PUNCTUATION.matcher(id).matches()
        || (!hasHeading && (OTHER_TEXT.matcher(id).matches() || LinkDelay.looksLikeOne(id)))) {
      return Optional.empty();
    }
    String folded = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String other = idsByLook.put(PADDING.matcher(folded).replaceAll(""), id);
    if (other != null && !warnedOfLook) {
      warnedOfLook = true;
      graph.warn(line, quote(id) + " and " + quote(other) + " are read as two nodes");
    }
    if (NUMBER.matcher(id).matches()) {
      numbers++;
    } else if (firstWordLine == 0) {
      firstWord = id;
      firstWordLine = line;
    }
    graph.add(new RawGraph.Node(id, new MapAttributes(), false));
    return Optional.of(id);
  }
}
