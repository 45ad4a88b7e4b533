package dev.simkit.networks.internal.graph;

import static dev.simkit.networks.internal.graph.RawGraph.quote;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Makes a node of each name in an edge list. Nothing declares them, so a slip in a name makes a new
 * node, and the likely slips get a warning.
 */
final class EdgeListNodes {
  /** A data frame turns a column of whole numbers into floats. */
  private static final Pattern WHOLE_FLOAT = Pattern.compile("\\d++[.,]0++");

  /** A person's number as a spreadsheet or a data frame may write it, such as 007, 7.0 or 1e+05. */
  private static final Pattern PADDED_NUMBER =
      Pattern.compile("\\d{1,30}+(?:[.,]00?|(?:[.,]\\d{1,30}+)?[eE]\\+\\d\\d?)?");

  private static final Pattern PUNCTUATION = Pattern.compile("\\p{Punct}++");
  private static final Pattern PADDING = Pattern.compile("^0+(?=\\d)|[.,;]$");

  /** A fraction, a key of YAML, or half of something in brackets. */
  private static final Pattern OTHER_TEXT =
      Pattern.compile(
          "[-+]?\\d*+[.,]\\d++(?:[eE][-+]?\\d++)?|.*(?:(?<!:):$|: ).*+"
              + "|[^()]*+[()][^()]*+|[^\\[\\]]*+[\\[\\]][^\\[\\]]*+");

  /** People may go by addresses, which have these too. */
  private static final Pattern CODE = Pattern.compile("[={}<>]");

  /** What programs write for a missing value. As a node, it would join all who have one. */
  private static final Pattern MISSING =
      Pattern.compile("(?i)nan|n/?a|null|none|#[A-Z/0]{3,6}[!?]?");

  private final RawGraph graph;
  private final boolean hasHeading;
  private final MapAttributes noAttributes = new MapAttributes();

  /** The names that differ from how they look, by their look. */
  private final Map<String, String> idsByLook = new HashMap<>();

  private boolean warnedOfLook;
  private int numbers;
  private String firstWord = "";
  private int firstWordLine;

  EdgeListNodes(RawGraph graph, boolean hasHeading) {
    this.graph = graph;
    this.hasHeading = hasHeading;
  }

  /** Returns the graph's number for the node that a cell names, or -1 if it is hardly a name. */
  int numberOf(String cell, int line) {
    boolean isPlain = isNumber(cell) && cell.charAt(0) != '0';
    String id = isPlain ? cell : withoutPadding(cell);
    int number = graph.mention(id);
    if (number == graph.nodes().size()) {
      if (!isPlain && !isName(id)) {
        return -1;
      }
      add(id, isPlain, line);
    }
    return number;
  }

  /** A first row of two words that no other row has is as likely to be a heading as an edge. */
  void checkFirstEdge(int line, List<String> cells) {
    if (cells.stream().noneMatch(cell -> cell.isEmpty() || Character.isDigit(cell.charAt(0)))
        && graph.onlyFirstEdgeStandsApart()) {
      throw RawGraph.error(
          line,
          "this may be a heading or an edge; start a heading with #, or for an edge give "
              + graph.kind.option("1,2"));
    }
  }

  /** Puts the nodes in order of name, so that the order of the lines makes no difference. */
  void finish() {
    if (firstWordLine > 0 && 2 * numbers > graph.nodes().size()) {
      if (MISSING.matcher(firstWord).matches()) {
        throw RawGraph.error(
            firstWordLine,
            quote(firstWord) + " is a missing value, and no node; correct or remove its row");
      }
      graph.warn(firstWordLine, quote(firstWord) + " is read as a node, though most have numbers");
    }
    graph.sortNodes();
  }

  private String withoutPadding(String cell) {
    Pattern padded = graph.kind == GraphKind.MAP ? WHOLE_FLOAT : PADDED_NUMBER;
    if (!Character.isDigit(cell.charAt(0)) || !padded.matcher(cell).matches()) {
      return cell;
    }
    return graph.kind == GraphKind.MAP
        ? cell.split("[.,]", 2)[0]
        : new BigDecimal(cell.replace(',', '.')).stripTrailingZeros().toPlainString();
  }

  private boolean isName(String id) {
    boolean isMapsText =
        graph.kind == GraphKind.MAP && (CODE.matcher(id).find() || LinkDelay.looksLikeOne(id));
    return !PUNCTUATION.matcher(id).matches()
        && (hasHeading || !(isMapsText || OTHER_TEXT.matcher(id).matches()));
  }

  private void add(String id, boolean isPlain, int line) {
    String look =
        isPlain
            ? id
            : PADDING
                .matcher(Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    String other =
        look.equals(id) ? idsByLook.get(id) : graph.mentions(look) ? look : idsByLook.put(look, id);
    if (other != null && !warnedOfLook) {
      warnedOfLook = true;
      graph.warn(line, quote(id) + " and " + quote(other) + " are read as two nodes");
    }
    if (isNumber(id)) {
      numbers++;
    } else if (firstWordLine == 0 || MISSING.matcher(id).matches()) {
      firstWord = id;
      firstWordLine = line;
    }
    graph.add(new RawGraph.Node(id, noAttributes, false));
  }

  private static boolean isNumber(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) < '0' || id.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
