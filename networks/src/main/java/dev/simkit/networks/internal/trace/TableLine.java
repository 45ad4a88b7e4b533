package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import dev.simkit.text.internal.TextFile;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a table that is not blank, with its number in the file. */
record TableLine(int number, String text) {
  private static final int MAX_LENGTH = 10_000;
  private static final int MAX_LINES_IN_CELL = 20;

  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"]*+");

  /** A spreadsheet's error value, such as {@code #N/A}, begins a damaged row and no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(#++(?!N/?A\\b|NV\\b|[A-Z/0]++[!?]|(?<=###)[,;\\t])|%++|//)");

  private static final Pattern IN_QUOTES = Pattern.compile("(?:[^\"]|\"\")*+");

  static List<TableLine> allOf(TextFile file) {
    List<TableLine> lines = new ArrayList<>();
    Iterator<String> all = file.text().lines().iterator();
    for (int number = 1; all.hasNext(); number++) {
      String line = all.next();
      if (number > TrafficTrace.MAX_ROWS || line.length() > MAX_LENGTH) {
        throw new InputException(
            "%s:%s: a trace has at most %s lines of at most %s characters"
                .formatted(file.name(), number, TrafficTrace.MAX_ROWS, MAX_LENGTH));
      }
      if (!BLANK.matcher(line).matches() || line.strip().matches("\"[,;|\\t]*+")) {
        lines.add(new TableLine(number, line));
      }
    }
    return lines;
  }

  /** Joins the lines over which a quoted cell runs. A stray quote never swallows a row. */
  static List<TableLine> joinQuoted(List<TableLine> lines, Delimiter delimiter) {
    List<TableLine> joined = new ArrayList<>(lines.size());
    int next = 0;
    while (next < lines.size()) {
      TableLine line = lines.get(next++);
      while (line.endsInQuotes(delimiter)) {
        int end = endOfCell(lines, next, delimiter);
        if (end == next) {
          break;
        }
        for (; next < end; next++) {
          line = new TableLine(line.number, line.text + " " + lines.get(next).text);
        }
      }
      if (!BLANK.matcher(line.text).matches()) {
        joined.add(line);
      }
    }
    return joined;
  }

  boolean isComment() {
    return COMMENT.matcher(text).lookingAt();
  }

  String withoutCommentMark() {
    Matcher mark = COMMENT.matcher(text);
    return mark.lookingAt() ? text.substring(mark.end()) : text;
  }

  private boolean endsInQuotes(Delimiter delimiter) {
    return text.indexOf('"') >= 0
        && delimiter != Delimiter.SPACES
        && text.length() <= MAX_LENGTH
        && text.chars().filter(c -> c == '"').count() % 2 == 1
        && !isComment()
        // Only an open cell takes in a further separator.
        && delimiter.split(text + delimiter.character).size() == delimiter.split(text).size();
  }

  /** Returns the index after the line that closes an open cell, or {@code from} if none does. */
  private static int endOfCell(List<TableLine> lines, int from, Delimiter delimiter) {
    for (int i = from; i < Math.min(lines.size(), from + MAX_LINES_IN_CELL); i++) {
      String text = lines.get(i).text;
      Matcher inside = IN_QUOTES.matcher(text);
      int quote = inside.lookingAt() ? inside.end() : 0;
      List<String> cells = delimiter.split(text.substring(0, quote));
      if (cells.size() > 1 && cells.stream().anyMatch(ColumnParser::isNumber)) {
        return from;
      }
      if (quote < text.length()) {
        return delimiter.split(text.substring(quote + 1)).get(0).isEmpty() ? i + 1 : from;
      }
    }
    return from;
  }
}
