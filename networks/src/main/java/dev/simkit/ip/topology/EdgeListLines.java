package dev.simkit.ip.topology;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Goes through the lines of an edge list that are not blank. */
final class EdgeListLines {
  private static final int MAX_ROW_CHARACTERS = 10_000;
  private static final Pattern COMMENT_MARK = Pattern.compile("^(?:[#%]++|//|sep=)\\s*+");

  /** What a spreadsheet puts in a cell whose formula fails. */
  private static final Pattern ERROR_CELL = Pattern.compile("#(?:N/A|[A-Z/0]{3,6}[!?])");

  private final String text;
  private int at;
  private int line = 1;

  /** The text's lines end in line feeds. */
  EdgeListLines(String text) {
    this.text = text;
  }

  /** Returns the next row, or null at the end. */
  @Nullable EdgeListRow nextRow() {
    for (skipBlankLines(); isAtComment(); skipBlankLines()) {
      at = endOfLine(at);
    }
    return at == text.length() ? null : row();
  }

  /** Returns the text of the next line if that is a comment, as if it were a row; or else null. */
  @Nullable EdgeListRow nextComment() {
    skipBlankLines();
    if (!isAtComment()) {
      return null;
    }
    int start = at;
    at = endOfLine(at);
    String comment = text.substring(start, Math.min(at, start + MAX_ROW_CHARACTERS)).strip();
    return new EdgeListRow(line, COMMENT_MARK.matcher(comment).replaceFirst(""), "");
  }

  /** A spreadsheet saves an empty row as its separators. */
  private void skipBlankLines() {
    int end = at;
    for (; end < text.length() && isSeparator(text.charAt(end)); end++) {
      if (text.charAt(end) == '\n') {
        line++;
        at = end + 1;
      }
    }
    at = end == text.length() ? end : at;
  }

  private boolean isAtComment() {
    int start = at;
    while (start < text.length() && (text.charAt(start) == ' ' || text.charAt(start) == '\t')) {
      start++;
    }
    return isCommentMark(start)
        || text.startsWith("%", start)
        || text.startsWith("//", start)
        || text.startsWith("sep=", start);
  }

  private boolean isCommentMark(int index) {
    return text.startsWith("#", index)
        && !ERROR_CELL.matcher(text).region(index, text.length()).lookingAt();
  }

  /** Reads up to the end of a line that is not within quotes. */
  private EdgeListRow row() {
    int start = at;
    int firstLine = line;
    boolean quoted = false;
    boolean hadQuotes = false;
    for (char before = ' '; at < text.length(); before = text.charAt(at++)) {
      char c = text.charAt(at);
      if (at - start > MAX_ROW_CHARACTERS) {
        throw MapFormats.other(
            "line %s: a row of an edge list has at most %s characters"
                .formatted(firstLine, MAX_ROW_CHARACTERS));
      }
      if (c == '"' && (quoted || isSeparator(before) || (before == '"' && hadQuotes))) {
        quoted = !quoted;
        hadQuotes = true;
      } else if (quoted) {
        line += c == '\n' ? 1 : 0;
      } else if (c == '\n' || (isSeparator(before) && endsCells(c, before))) {
        break;
      }
    }
    if (quoted) {
      throw MapFormats.other("line " + firstLine + ": a quote is not closed");
    }
    int cellsEnd = at;
    at = endOfLine(at);
    String dictionary = text.startsWith("{", cellsEnd) ? text.substring(cellsEnd, at) : "";
    return new EdgeListRow(firstLine, text.substring(start, cellsEnd), dictionary);
  }

  /**
   * Returns whether a comment or a Python dictionary starts here. "Site #2" is a name, and "#ff0"
   * after a tab or a comma is a cell.
   */
  private boolean endsCells(char c, char before) {
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    if (c != '#') {
      return c == '{' && "'\"}".indexOf(next) >= 0;
    }
    boolean followsWord = before == ' ' && at > 1 && ",;|".indexOf(text.charAt(at - 2)) < 0;
    return Character.isWhitespace(next)
        ? Character.isWhitespace(before)
        : followsWord && !Character.isDigit(next) && isCommentMark(at);
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private static boolean isSeparator(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == ',' || c == ';' || c == '|';
  }
}
