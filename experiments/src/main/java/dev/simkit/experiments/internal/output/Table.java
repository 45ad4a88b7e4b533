package dev.simkit.experiments.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Rows of text under headings, for a terminal, Markdown or HTML.
 *
 * @param textColumns how many columns, from the left, hold words; the rest are figures
 */
public record Table(List<String> headings, int textColumns, List<List<String>> rows) {
  public List<String> lines() {
    return aligned().stream().map(cells -> String.join("  ", cells).stripTrailing()).toList();
  }

  public List<String> markdown() {
    List<String> lines = new ArrayList<>();
    aligned().forEach(cells -> lines.add("| " + String.join(" | ", cells) + " |"));
    lines.add(1, "|" + "---|".repeat(textColumns) + "--:|".repeat(headings.size() - textColumns));
    return lines;
  }

  private List<List<String>> aligned() {
    List<List<String>> all =
        Stream.concat(Stream.of(headings), rows.stream())
            .map(row -> row.stream().map(Text::escaped).toList())
            .toList();
    int[] widths = new int[headings.size()];
    for (List<String> row : all) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    return all.stream().map(row -> pad(row, widths)).toList();
  }

  private List<String> pad(List<String> row, int[] widths) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      String padding = " ".repeat(widths[column] - row.get(column).length());
      cells.add(column < textColumns ? row.get(column) + padding : padding + row.get(column));
    }
    return cells;
  }
}
