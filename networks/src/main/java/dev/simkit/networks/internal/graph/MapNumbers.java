package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of a map file, which may have a decimal comma or grouped digits. */
final class MapNumbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][-+]?\\d{1,3})?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,. '’])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");

  private static final Pattern BARE =
      Pattern.compile("[-+−]?+[\\d.,][\\d., '’]*+(?:[eE][-+]?\\d++)?");

  private MapNumbers() {}

  /** Returns whether text looks like a number and nothing else, such as a unit. */
  static boolean isBare(String text) {
    return BARE.matcher(text).matches();
  }

  /** Reads a number that is below 1,000 by its nature, so that a comma must be a decimal one. */
  static double decimal(String text) {
    String plain = text.replace('−', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      throw new InputException("it is not a decimal number");
    }
    return Double.parseDouble(plain.replace(',', '.'));
  }

  /** Reads a number of any size. */
  static double amount(String text) {
    if (AMBIGUOUS.matcher(text).matches()) {
      throw new InputException("its comma is ambiguous; remove it, or make it a decimal point");
    }
    Matcher grouped = GROUPED.matcher(text);
    boolean isGrouped = !DECIMAL.matcher(text).matches() && grouped.matches();
    return decimal(isGrouped ? text.replace(grouped.group(1), "") : text);
  }
}
