package dev.simkit.networks.internal.table;

import dev.simkit.api.InputException;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows and comments of a table of text, and their separator. It finds where each row ends, so
 * that a quote in a title or a comment, or a stray one, never swallows the rows below.
 */
public final class DelimitedText {
  /** How many rows are read to detect a table's shape. */
  public static final int SAMPLE = 1_000;

  private static final int MAX_ROW_CHARACTERS = 10_000;
  private static final int MAX_LINES_IN_CELL = 20;

  /** A spreadsheet's error value, such as {@code #N/A}, begins a damaged row and no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(#++(?!N/?A\\b|NV\\b|[A-Z/0]++[!?]|(?<=###)[,;\\t])|%++|//|sep=)");

  /** A spreadsheet saves an empty row as its separators. */
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"]*+");

  private static final Pattern IN_QUOTES = Pattern.compile("(?:[^\"\\n]|\"\"){0,10000}+");

  private final String text;
  private final ToIntFunction<String> endOfCells;
  private final BiFunction<Integer, String, InputException> error;
  private final Delimiter delimiter;

  /**
   * Settles the separator of a text whose lines end in line feeds.
   *
   * @param endOfCells finds where in a line a remark begins, or else gives its length
   * @param error makes the refusal of a line from its number and the cause
   */
  public DelimitedText(
      String text,
      int maxLines,
      ToIntFunction<String> endOfCells,
      BiFunction<Integer, String, InputException> error) {
    this.text = text;
    this.endOfCells = endOfCells;
    this.error = error;
    if (text.lines().skip(maxLines).findAny().isPresent()) {
      throw error.apply(maxLines + 1, "the file may have at most " + maxLines + " lines");
    }
    delimiter =
        Delimiter.of(
            lines(null)
                .filter(line -> !line.isComment())
                .limit(SAMPLE)
                .map(TableLine::text)
                .toList());
  }

  public Delimiter delimiter() {
    return delimiter;
  }

  /** Goes through the text afresh, and holds only one line at a time. */
  public Stream<TableLine> lines() {
    return lines(delimiter);
  }

  /** Returns the lines from this number on that are no comments. */
  public Stream<TableLine> rowsFrom(int number) {
    return lines().filter(line -> !line.isComment() && line.number() >= number);
  }

  /** Surveys the rows from this line on. */
  public EmptyCells emptyCellsFrom(int number) {
    // A column between tabs may be empty, or padded alike, for any number of rows.
    boolean all = delimiter == Delimiter.TAB && text.contains("\t\t");
    return new EmptyCells(delimiter, rowsFrom(number).limit(all ? Long.MAX_VALUE : SAMPLE));
  }

  /** Until the separator is known, no cell can be seen to run over several lines. */
  private Stream<TableLine> lines(@Nullable Delimiter known) {
    return Stream.generate(new Cursor(known)::next).takeWhile(Objects::nonNull);
  }

  private final class Cursor {
    private final @Nullable Delimiter known;
    private final Matcher blank = BLANK.matcher("");
    private final Matcher comment = COMMENT.matcher("");
    private String lastRow = "";
    private int at;
    private int number;

    Cursor(@Nullable Delimiter known) {
      this.known = known;
    }

    @Nullable TableLine next() {
      while (at < text.length()) {
        String line = nextLine();
        boolean startsWithDigit = !line.isEmpty() && Character.isDigit(line.charAt(0));
        if (!startsWithDigit && comment.reset(line).lookingAt()) {
          int end = Math.min(line.length(), comment.end() + MAX_ROW_CHARACTERS);
          return new TableLine(number, line.substring(comment.end(), end), true, "", false);
        }
        TableLine row = row(line);
        if (startsWithDigit || !blank.reset(row.text()).matches() || !row.remark().isEmpty()) {
          lastRow = row.text();
          return row;
        }
      }
      return null;
    }

    private String nextLine() {
      int start = at;
      at = endOfLine(start) + 1;
      number++;
      return text.substring(start, at - 1);
    }

    private TableLine row(String firstLine) {
      int first = number;
      for (String line = firstLine; ; ) {
        String cells = line.substring(0, endOfCells.applyAsInt(line));
        if (cells.length() > MAX_ROW_CHARACTERS) {
          throw error.apply(first, "a row has at most " + MAX_ROW_CHARACTERS + " characters");
        }
        boolean isOpen = known != null && known.leavesQuoteOpen(cells);
        int more = isOpen && known != Delimiter.SPACES ? linesToClose(cells) : 0;
        if (more == 0) {
          return new TableLine(first, cells, false, line.substring(cells.length()), isOpen);
        }
        for (; more > 0; more--) {
          line += " " + nextLine();
        }
      }
    }

    /** Returns how many more lines an open cell takes, or 0 if its quote is a stray one. */
    private int linesToClose(String open) {
      List<String> opening = delimiter.split(open);
      int width = Math.max(2, Math.max(opening.size(), delimiter.split(lastRow).size()));
      Matcher inside = IN_QUOTES.matcher(text);
      int start = at;
      for (int count = 1; count <= MAX_LINES_IN_CELL && start < text.length(); count++) {
        int end = endOfLine(start);
        int quote = inside.region(start, end).lookingAt() ? inside.end() : start;
        List<String> quoted = delimiter.split(text.substring(start, quote));
        boolean isRow =
            quoted.size() >= width && startsWithDigit(quoted) == startsWithDigit(opening);
        if (isRow || end - start > MAX_ROW_CHARACTERS) {
          return 0;
        }
        if (quote < end) {
          return delimiter.split(text.substring(quote + 1, end)).get(0).isEmpty() ? count : 0;
        }
        start = end + 1;
      }
      return 0;
    }
  }

  private static boolean startsWithDigit(List<String> cells) {
    return !cells.get(0).isEmpty() && Character.isDigit(cells.get(0).charAt(0));
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
