package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * Reads one column's numbers, with a decimal point or comma, and refuses those that could be read
 * in two ways.
 */
final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][-+]?\\d{1,2})?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Sheet sheet;
  private final String what;

  /** The mark that this kind of file would put between thousands. */
  private final char doubtfulMark;

  private char mark;
  private int doubtfulRow = -1;
  private String doubtfulText = "";
  private boolean markIsDecimal;

  Numerals(Sheet sheet, String what) {
    this.sheet = sheet;
    this.what = what;
    doubtfulMark = sheet.delimiter() == Delimiter.SEMICOLON ? '.' : ',';
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  static BigDecimal valueOf(String number) {
    return new BigDecimal(number.replace(',', '.'));
  }

  BigDecimal read(int row, String text) {
    if (!isNumber(text)) {
      throw badValue(row, text, "is not a plain number");
    }
    char own = text.contains(",") ? ',' : text.contains(".") ? '.' : mark;
    if (mark != 0 && own != mark) {
      throw badValue(row, text, "has a '" + own + "' where earlier ones have a '" + mark + "'");
    }
    mark = own;
    if (mark == doubtfulMark && text.indexOf(mark) >= 0) {
      markIsDecimal |= !MAYBE_THOUSANDS.matcher(text).matches();
      if (doubtfulRow < 0) {
        doubtfulRow = row;
        doubtfulText = text;
      }
    }
    return valueOf(text);
  }

  /** Reads a count, in which three digits after a mark can only be thousands, or a mistake. */
  long readWhole(int row, String text) {
    BigDecimal value = read(row, text);
    if (!isWhole(text) || value.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw badValue(row, text, "must be a whole number from 0, without thousands separators");
    }
    return value.longValue();
  }

  static boolean isWhole(String text) {
    return isNumber(text)
        && !MAYBE_THOUSANDS.matcher(text).matches()
        && valueOf(text).signum() >= 0
        && valueOf(text).stripTrailingZeros().scale() <= 0;
  }

  /** Refuses the column if no value has shown whether its mark is a decimal one. */
  void finish() {
    if (doubtfulRow >= 0 && !markIsDecimal) {
      throw sheet.fault(
          doubtfulRow,
          "the '%s' in the %s '%s' may mark decimals or thousands; save the file with commas between values, decimal points and no thousands separators"
              .formatted(doubtfulMark, what, doubtfulText));
    }
  }

  private InputException badValue(int row, String text, String problem) {
    return sheet.fault(row, "the " + what + " '" + text + "' " + problem);
  }
}
