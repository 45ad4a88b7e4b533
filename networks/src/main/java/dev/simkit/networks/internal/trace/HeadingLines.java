package dev.simkit.networks.internal.trace;

import dev.simkit.networks.internal.table.Delimiter;
import dev.simkit.networks.internal.table.TableLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a table's headings among the titles and comments above its rows.
 *
 * @param padded whether a run of separators counts as one
 * @param usedWidth the cells of a usual row, without the empty ones at its end
 * @param fullWidth the same, with them
 */
record HeadingLines(Delimiter delimiter, boolean padded, int usedWidth, int fullWidth) {
  /** Words between spaces, except that brackets stay whole and with the word before them. */
  private static final Pattern WITH_BRACKETS =
      Pattern.compile("(?:\"[^\"]{0,99}+\"|(?:(?<=\\S) ++)?[(\\[][^()\\[\\]]{0,99}+[)\\]]|\\S)++");

  private static final Pattern NO_NAME = Pattern.compile("[(\\[].*[)\\]]|-*");

  static boolean namesBothColumns(List<String> cells) {
    return Stream.of(TraceColumn.values())
        .allMatch(
            column -> cells.stream().anyMatch(cell -> new ColumnHeading(cell).suggests(column)));
  }

  /** Returns the last line that fits the rows, joined with any line of units; or no headings. */
  List<String> find(List<TableLine> above) {
    List<String> units = List.of();
    for (int i = above.size() - 1; i >= 0; i--) {
      List<String> cells = fit(above.get(i), i == above.size() - 1).orElse(List.of());
      if (cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter))) {
        if (!areUnits(cells)) {
          return joined(cells, units);
        }
        units = joined(cells, units);
      }
    }
    return units;
  }

  private Optional<List<String>> fit(TableLine line, boolean isLast) {
    String text = line.text();
    List<String> cells = padded ? delimiter.splitPadded(text) : delimiter.split(text);
    int used = Delimiter.usedWidth(cells);
    if (!padded && cells.size() == fullWidth && (used > 1 || areUnits(cells))) {
      return Optional.of(cells);
    }
    List<List<String>> ways = new ArrayList<>();
    if (delimiter == Delimiter.SPACES) {
      ways.add(
          WITH_BRACKETS
              .matcher(text)
              .results()
              .map(MatchResult::group)
              .map(cell -> cell.replace("\"", ""))
              .toList());
    }
    // Split at spaces, 'time (ms)' would seem to head two columns.
    if (delimiter != Delimiter.SPACES || areUnits(cells)) {
      ways.add(cells);
      ways.add(delimiter.splitPadded(text));
    }
    ways.add(List.of(text.strip().split("\\s{2,}")));
    boolean lastColumnsAreEmpty = used > usedWidth && !padded && isLast && !line.isComment();
    return ways.stream()
        .filter(way -> Delimiter.usedWidth(way) == usedWidth)
        .findFirst()
        .or(() -> lastColumnsAreEmpty ? Optional.of(cells) : Optional.empty());
  }

  private static boolean areUnits(List<String> cells) {
    return cells.stream()
        .allMatch(cell -> NO_NAME.matcher(cell).matches() || ColumnHeading.isUnit(cell));
  }

  private static List<String> joined(List<String> names, List<String> units) {
    return IntStream.range(0, Math.max(names.size(), units.size()))
        .mapToObj(
            i -> joined(i < names.size() ? names.get(i) : "", i < units.size() ? units.get(i) : ""))
        .toList();
  }

  private static String joined(String name, String unit) {
    return (name + " " + (NO_NAME.matcher(unit).matches() ? unit : "(" + unit + ")")).strip();
  }
}
