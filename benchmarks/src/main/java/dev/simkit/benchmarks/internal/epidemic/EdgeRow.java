package dev.simkit.benchmarks.internal.epidemic;

import dev.simkit.benchmarks.internal.input.InputFile.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of an edge list, split into fields. A line that is only a comment has none.
 *
 * @param fields with a run of white space as one separator
 * @param cells the same, except that each tab is a separator, as in a table with empty cells
 */
record EdgeRow(int line, List<String> fields, List<String> cells) {
  /** A number as a spreadsheet or a data frame may write it, such as 007, 7.0 or 1e+05. */
  private static final Pattern PADDED_NUMBER =
      Pattern.compile("\\d{1,30}+(?:[.,]00?|(?:[.,]\\d{1,30}+)?[eE]\\+\\d\\d?)?");

  private static final Pattern DIGITS = Pattern.compile("\\d++");

  /** Two numbers and more, or two words and a decimal comma, with spaces between them. */
  private static final Pattern SPACED =
      Pattern.compile("\\d++ ++\\d++\\s|(?:[^\\s,;|]++ ++){2}\\d++,\\d++$");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  /** A comment, a spreadsheet's note of its separator, or the attributes that NetworkX adds. */
  private static final Pattern IGNORED =
      Pattern.compile("^\\s*+(?:[#%]|//|sep=)|\\s(?:#(?!\\d)|\\{)");

  static EdgeRow of(Line line) {
    String text = line.text();
    // With quoted text masked, what is found here is punctuation and no part of a name.
    String masked = QUOTED.matcher(text).replaceAll(quoted -> "_".repeat(quoted.group().length()));
    Matcher ignored = IGNORED.matcher(masked);
    masked = ignored.find() ? masked.substring(0, ignored.start()) : masked;
    char separator = separator(masked.strip());
    masked = separator == ' ' ? masked.replace('\t', ' ') : masked;
    List<String> cells = new ArrayList<>();
    for (int start = 0, end; start < masked.length(); start = end + 1) {
      end = masked.indexOf(separator, start);
      end = end < 0 ? masked.length() : end;
      cells.add(withoutPadding(text.substring(start, end).replace("\"", "").strip()));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    return switch (separator) {
      case ' ' -> new EdgeRow(line.number(), filled, filled);
      case '\t' -> new EdgeRow(line.number(), filled, cells);
      default -> new EdgeRow(line.number(), cells, cells);
    };
  }

  /** Returns the row as one of a table, whose header says where its columns are. */
  EdgeRow inTable() {
    return new EdgeRow(line, cells, cells);
  }

  /** Returns a field, or an empty one if the row is too short. */
  String field(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  boolean hasNumber(int column) {
    return DIGITS.matcher(field(column)).matches();
  }

  /** Takes the mark that is least likely to be part of a name or of a decimal number. */
  private static char separator(String text) {
    if (!SPACED.matcher(text).lookingAt()) {
      for (char mark : ";|\t,".toCharArray()) {
        if (text.indexOf(mark) >= 0 && (mark != '\t' || !text.contains(",\t"))) {
          return mark;
        }
      }
    }
    return ' ';
  }

  private static String withoutPadding(String field) {
    return PADDED_NUMBER.matcher(field).matches()
        ? new BigDecimal(field.replace(',', '.')).stripTrailingZeros().toPlainString()
        : field;
  }
}
