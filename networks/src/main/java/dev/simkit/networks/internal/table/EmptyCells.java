package dev.simkit.networks.internal.table;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Tells whether the runs of tabs or spaces in a table are padding, or hold empty cells. Rows with
 * empty cells have equally many separators, and padded rows have equally many values. If both are
 * true, the headings decide.
 */
public final class EmptyCells {
  private final Delimiter delimiter;

  // How many rows have each number of cells: in all, up to the last value, and with a value.
  private final Map<Integer, Integer> byWidth = new HashMap<>();
  private final Map<Integer, Integer> byUsedWidth = new HashMap<>();
  private final Map<Integer, Integer> byValues = new HashMap<>();

  private final BitSet columnsWithValues = new BitSet();
  private boolean anySingleGap;

  EmptyCells(Delimiter delimiter, Stream<TableLine> rows) {
    this.delimiter = delimiter;
    rows.forEach(this::add);
  }

  private void add(TableLine row) {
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

  public boolean hasValues(int column) {
    return columnsWithValues.get(column);
  }

  /** Decides from the rows and the lines above them. The test knows a heading by its cells. */
  public boolean arePadding(List<TableLine> above, Predicate<List<String>> isHeading) {
    if (byValues.isEmpty() || (delimiter != Delimiter.TAB && delimiter != Delimiter.SPACES)) {
      return false;
    }
    List<String> heading = fullestHeading(above);
    int names = names(heading);
    int values = commonest(byValues).getKey();
    if (delimiter == Delimiter.SPACES) {
      boolean oneSpaceForEachCell =
          anySingleGap
              && names > Collections.min(byValues.keySet())
              && byWidth.keySet().equals(Set.of(heading.size()))
              && heading.stream().noneMatch(cell -> cell.matches("|.*[()\\[\\]].*"));
      return !oneSpaceForEachCell || !isHeading.test(heading);
    }
    int width = Delimiter.usedWidth(heading);
    if (names > values && (byWidth.containsKey(width) || byUsedWidth.containsKey(width))) {
      return false;
    }
    int evenIfPadded = commonest(byValues).getValue();
    int evenIfEmpty = Math.max(commonest(byWidth).getValue(), commonest(byUsedWidth).getValue());
    if (names == values) {
      boolean isEven =
          startsUnnamed(heading) ? evenIfPadded > evenIfEmpty : evenIfPadded >= evenIfEmpty;
      return isEven || width != commonest(byUsedWidth).getKey();
    }
    return evenIfPadded > evenIfEmpty || !anySingleGap;
  }

  /** Looks at the last two lines, as one of units may stand below the names. */
  private List<String> fullestHeading(List<TableLine> above) {
    List<String> fullest = List.of();
    for (TableLine line : above.subList(Math.max(0, above.size() - 2), above.size())) {
      String text = line.text();
      List<String> cells = delimiter.split(delimiter == Delimiter.SPACES ? text.strip() : text);
      if (cells.size() > 1 && (names(cells) >= names(fullest) || delimiter == Delimiter.SPACES)) {
        fullest = cells;
      }
    }
    return fullest;
  }

  private int names(List<String> heading) {
    return (int) heading.stream().filter(cell -> !cell.isEmpty()).count()
        + (startsUnnamed(heading) ? 1 : 0);
  }

  /** A first column of row numbers often has no name, and counts all the same. */
  private boolean startsUnnamed(List<String> heading) {
    return !heading.isEmpty() && heading.get(0).isEmpty() && hasValues(0);
  }

  private static Map.Entry<Integer, Integer> commonest(Map<Integer, Integer> counts) {
    return Collections.max(
        counts.entrySet(),
        Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry::getKey));
  }
}
