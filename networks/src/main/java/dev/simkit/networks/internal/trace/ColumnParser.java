package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import dev.simkit.networks.internal.table.Delimiter;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Parses one column's numbers, with a decimal point or comma, and refuses ambiguous ones. */
final class ColumnParser {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][-+]?\\d{1,2})?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final TraceTable table;
  private final String what;

  /** The mark that this kind of file would put between thousands. */
  private final char ambiguousMark;

  private char mark;
  private int ambiguousRow = -1;
  private String ambiguousText = "";
  private boolean markIsDecimal;

  ColumnParser(TraceTable table, String what) {
    this.table = table;
    this.what = what;
    ambiguousMark = table.delimiter == Delimiter.SEMICOLON ? '.' : ',';
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  static BigDecimal valueOf(String number) {
    return new BigDecimal(number.replace(',', '.'));
  }

  BigDecimal read(int row, String text) {
    if (text.isEmpty()) {
      throw table.error(row, "the " + what + " is missing: its cell is empty");
    }
    if (!isNumber(text)) {
      throw badValue(row, text, "is not a plain number");
    }
    char own = text.contains(",") ? ',' : text.contains(".") ? '.' : mark;
    if (mark != 0 && own != mark) {
      throw badValue(row, text, "has a '" + own + "' where earlier ones have a '" + mark + "'");
    }
    mark = own;
    if (mark == ambiguousMark && text.indexOf(mark) >= 0) {
      markIsDecimal |= !MAYBE_THOUSANDS.matcher(text).matches();
      if (ambiguousRow < 0) {
        ambiguousRow = row;
        ambiguousText = text;
      }
    }
    return valueOf(text);
  }

  /** Reads a count, in which three digits after a mark can only be thousands, or a mistake. */
  BigDecimal readWhole(int row, String text) {
    BigDecimal value = read(row, text);
    if (!isWhole(text)) {
      throw badValue(row, text, "must be a whole number from 0, without thousands separators");
    }
    return value;
  }

  BigDecimal readFromZero(int row, String text) {
    BigDecimal value = read(row, text);
    if (value.signum() < 0) {
      throw badValue(row, text, "is negative");
    }
    return value;
  }

  static boolean isWhole(String text) {
    return isNumber(text)
        && !MAYBE_THOUSANDS.matcher(text).matches()
        && valueOf(text).signum() >= 0
        && valueOf(text).stripTrailingZeros().scale() <= 0;
  }

  /** Refuses the column if no value has shown whether its mark is a decimal one. */
  void finish() {
    if (ambiguousRow >= 0 && !markIsDecimal) {
      throw table.error(
          ambiguousRow,
          "the '%s' in the %s '%s' may mark decimals or thousands; save the file with commas between values, decimal points and no thousands separators"
              .formatted(ambiguousMark, what, ambiguousText));
    }
  }

  private InputException badValue(int row, String text, String problem) {
    return table.error(row, "the " + what + " '" + text + "' " + problem);
  }
}
