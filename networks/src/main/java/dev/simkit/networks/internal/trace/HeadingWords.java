package dev.simkit.networks.internal.trace;

import java.util.regex.Pattern;

/** Where the words of a heading begin and end: at what is no letter, and within camel case. */
final class HeadingWords {
  private static final String HUMP = "(?<=\\p{Ll})(?=\\p{Lu})";

  /** Where the prefix begins in {@code timemSec}. */
  private static final String BEFORE_PREFIX =
      "(?<=(?i:time|stamp|size|len|length))(?=[kmnuμ]\\p{Lu})";

  private HeadingWords() {}

  /** Returns a pattern that matches this one in any case, but only as whole words. */
  static Pattern word(String regex) {
    String edge = HUMP + "|" + BEFORE_PREFIX;
    return Pattern.compile(
        "(?:(?<!\\p{L})|%1$s)(?iu:%2$s)(?:(?!\\p{L})|%1$s)".formatted(edge, regex));
  }
}
