package dev.simkit.networks.internal.trace;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells whether the runs of tabs or spaces in a table are padding, or hold empty cells. Rows with
 * empty cells have equally many separators, and padded rows have equally many values. If both are
 * true, the headings decide.
 */
final class EmptyCells {
  private final Delimiter delimiter;

  // How many rows have each number of cells: in all, up to the last value, and with a value.
  private final Map<Integer, Integer> byWidth = new HashMap<>();
  private final Map<Integer, Integer> byUsedWidth = new HashMap<>();
  private final Map<Integer, Integer> byValues = new HashMap<>();

  private final BitSet columnsWithValues = new BitSet();
  private boolean anySingleGap;

  EmptyCells(Delimiter delimiter, List<TableLine> rows) {
    this.delimiter = delimiter;
    for (TableLine row : rows) {
      List<String> cells = delimiter.split(row.text());
      int values = 0;
      for (int column = 0; column < cells.size(); column++) {
        if (!cells.get(column).isEmpty()) {
          values++;
          columnsWithValues.set(column);
          anySingleGap |= column > 0 && !cells.get(column - 1).isEmpty();
        }
      }
      byWidth.merge(cells.size(), 1, Integer::sum);
      byUsedWidth.merge(Delimiter.usedWidth(cells), 1, Integer::sum);
      byValues.merge(values, 1, Integer::sum);
    }
  }

  boolean hasValues(int column) {
    return columnsWithValues.get(column);
  }

  /** Decides from the rows and the lines above them. */
  boolean arePadding(List<TableLine> above) {
    List<String> heading = fullestHeading(above);
    int names = names(heading);
    int values = commonest(byValues).getKey();
    if (delimiter == Delimiter.SPACES) {
      boolean oneSpaceForEachCell =
          anySingleGap
              && names > Collections.min(byValues.keySet())
              && byWidth.keySet().equals(Set.of(heading.size()))
              && heading.stream().noneMatch(cell -> cell.matches("|.*[()\\[\\]].*"));
      return !oneSpaceForEachCell || !HeadingLines.namesBothColumns(heading);
    }
    int width = Delimiter.usedWidth(heading);
    if (names > values && (byWidth.containsKey(width) || byUsedWidth.containsKey(width))) {
      return false;
    }
    int evenIfPadded = commonest(byValues).getValue();
    int evenIfEmpty = Math.max(commonest(byWidth).getValue(), commonest(byUsedWidth).getValue());
    if (names == values) {
      return evenIfPadded >= evenIfEmpty || width != commonest(byUsedWidth).getKey();
    }
    return evenIfPadded > evenIfEmpty || !anySingleGap;
  }

  /** Looks at the last two lines, as one of units may stand below the names. */
  private List<String> fullestHeading(List<TableLine> above) {
    List<String> fullest = List.of();
    for (TableLine line : above.subList(Math.max(0, above.size() - 2), above.size())) {
      String text = line.withoutCommentMark();
      List<String> cells = delimiter.split(delimiter == Delimiter.SPACES ? text.strip() : text);
      if (cells.size() > 1 && (names(cells) >= names(fullest) || delimiter == Delimiter.SPACES)) {
        fullest = cells;
      }
    }
    return fullest;
  }

  /** A first column of row numbers often has no name, and counts all the same. */
  private int names(List<String> heading) {
    boolean unnamedFirst = !heading.isEmpty() && heading.get(0).isEmpty() && hasValues(0);
    return (int) heading.stream().filter(cell -> !cell.isEmpty()).count() + (unnamedFirst ? 1 : 0);
  }

  private static Map.Entry<Integer, Integer> commonest(Map<Integer, Integer> counts) {
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
  }
}
