package dev.simkit.experiments.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers and names as they are shown to people, the same in every locale. */
public final class Text {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private Text() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  public static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  /** Returns a count with its noun, such as "1 thread" or "2 threads". */
  public static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns a whole or large number with separators, and any other to three significant digits. */
  public static String figure(Object value) {
    if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      return value.toString();
    }
    double real = number.doubleValue();
    if (real == Math.rint(real) || Math.abs(real) >= 100) {
      return format("%,.0f", real);
    }
    return new BigDecimal(real, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  /** Returns a measured value with at least three significant digits, or a dash if it is none. */
  public static String threeDigits(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return Math.abs(value) >= 99.95 ? format("%,.0f", value) : format("%.3g", value);
  }

  /** Returns the time in UTC, to the second. */
  public static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }

  public static String outOfMemory() {
    return format(
        "out of memory with a heap of %,d MB; give more with -Xmx in JAVA_OPTS",
        Runtime.getRuntime().maxMemory() >> 20);
  }

  /**
   * Returns text as one field of one row: a tab, line break or other control character is written
   * as in a Java string. A backslash stays as it is, so that text without them is unchanged.
   */
  public static String escaped(String text) {
    // Every line of a trace comes through here, and nearly all are plain.
    boolean plain = true;
    for (int i = 0; i < text.length() && plain; i++) {
      plain = text.charAt(i) >= ' ' && text.charAt(i) <= '~';
    }
    return plain
        ? text
        : CONTROL
            .matcher(text)
            .replaceAll(
                found ->
                    switch (found.group()) {
                      case "\t" -> "\\\\t";
                      case "\n" -> "\\\\n";
                      case "\r" -> "\\\\r";
                      default -> format("\\\\u%04x", (int) found.group().charAt(0));
                    });
  }

  /** Returns a message with no line breaks, and nothing that a terminal would obey. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }
}
