package dev.simkit.networks.internal.graph;

import dev.simkit.networks.internal.table.Delimiter;
import dev.simkit.networks.internal.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a row of an edge list into its cells, and the attributes that NetworkX adds in braces. */
final class EdgeListRow {
  /**
   * Something in quotes, or else where a comment or a Python dictionary starts. "Site #2" is a
   * name, and "#ff0" after a tab or a comma is a cell.
   */
  private static final Pattern QUOTED_OR_REMARK =
      Pattern.compile(
          "\"[^\"]*+\"?|((?<=\\s)#(?!\\S)|(?<=[^,;|] )#(?!\\d|N/A|[A-Z/0]{3,6}[!?])|(?<=[\\s,;|])\\{['\"}])");

  /** A word that belongs to the one before it, as in {@code 5 ms} or {@code delay [ms]}. */
  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[][^()\\[\\]]++[)\\]]|" + LinkDelay.UNIT + "|" + LinkSpeed.UNIT,
          Pattern.CASE_INSENSITIVE);

  private static final Pattern INNER_DICTIONARY = Pattern.compile("(?<!^)\\{[^{}]*+}");

  /** NumPy's numbers are written as in {@code np.float64(2.5)}. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "[{,] *+(['\"])([^'\"]*+)\\1 *+: *+(?:np\\.\\w++\\()?(?:'([^']*+)'|\"([^\"]*+)\"|([^,)}]*+))");

  private EdgeListRow() {}

  static int endOfCells(String line) {
    if (line.indexOf('#') >= 0 || line.indexOf('{') >= 0) {
      for (Matcher found = QUOTED_OR_REMARK.matcher(line); found.find(); ) {
        if (found.start(1) >= 0) {
          return found.start();
        }
      }
    }
    return line.length();
  }

  /** Returns the cells, without empty ones at the end. */
  static List<String> cells(TableLine row, Delimiter delimiter, boolean padded, GraphKind kind) {
    boolean hasUnits = delimiter == Delimiter.SPACES && kind == GraphKind.MAP;
    List<String> cells = new ArrayList<>();
    for (String cell : padded ? delimiter.splitPadded(row.text()) : delimiter.split(row.text())) {
      int last = cells.size() - 1;
      if (hasUnits && last >= 2 && UNIT.matcher(cell).matches()) {
        cells.set(last, cells.get(last) + " " + cell);
      } else {
        cells.add(MapAttributes.oneLine(cell));
      }
    }
    return cells.subList(0, Delimiter.usedWidth(cells));
  }

  /** Gives each key of the dictionary with its value, unless that is Python's {@code None}. */
  static void forEachEntry(TableLine row, BiConsumer<String, String> action) {
    String dictionary = row.remark();
    if (!dictionary.startsWith("{")) {
      return;
    }
    if (dictionary.indexOf('}') < 0) {
      throw RawGraph.error(row.number(), "the attributes in braces have no closing '}'");
    }
    Matcher entry = ENTRY.matcher(INNER_DICTIONARY.matcher(dictionary).replaceAll("..."));
    while (entry.find()) {
      String quoted = entry.group(3) == null ? entry.group(4) : entry.group(3);
      if (quoted != null || !entry.group(5).equals("None")) {
        action.accept(entry.group(2), quoted == null ? entry.group(5) : quoted);
      }
    }
  }
}
