package dev.simkit.fuzz;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a valid input a little. Each character of its strings stands for one byte. */
final class Mutator {
  private static final Pattern WORD = Pattern.compile("[\\w.+-]+|\"[^\"\n]*\"");
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
  private static final Pattern LINE = Pattern.compile("(?md)^.*\n");
  private static final Pattern GROUP = Pattern.compile("\\[[^\\[\\]]*]|\\{[^{}]*}");
  private static final String MARKS = "[]{}<>\"'&*#%:;,.=-+/\\!|? \t\r\n\0\177\377";

  private static final List<String> NUMBERS =
      List.of(
          ("0 -0 -1 1 2 0.5 1e-9 1e-400 1e18 1e400 1e999999999 1e-999999999 1e99999999999 65536"
                  + " 2147483647 2147483648 9223372036854775807 9223372036854775808"
                  + " -9223372036854775808 NaN Infinity 0x10 1_000 1,5 .")
              .split(" "));

  private static final List<String> WORDS =
      List.of(
          ("null true none auto ~ [] {} [null] \"\" &a *a !!set <<: --- &#0; &#x110000; &amp;"
                  + " <![CDATA[ <!-- %s \\u0000 \\ud800 \357\273\277 \331\243 \360\237\230\200"
                  + " \377\377\377\377 \377\377\377\177 \0\0\0\200 \0\0\0\0")
              .split(" "));

  private final SplittableRandom random;

  Mutator(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns the input after one change or, less often, a few. */
  String mutate(String input) {
    String text = input;
    do {
      text = changeOnce(text);
    } while (random.nextInt(3) == 0);
    return random.nextInt(32) == 0 ? stretch(text) : text;
  }

  /** Repeats a few bytes often enough to overflow the stack of a parser that recurses on them. */
  private String stretch(String text) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(1, 9));
    return text.substring(0, from) + text.substring(from, to).repeat(5000) + text.substring(to);
  }

  private String changeOnce(String text) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(1, 9));
    String before = text.substring(0, from);
    String rest = text.substring(from);
    String mark = String.valueOf(MARKS.charAt(random.nextInt(MARKS.length())));
    return switch (random.nextInt(17)) {
      case 0 -> before;
      case 1 -> before + text.substring(to);
      case 2 -> before + mark + rest;
      case 3 -> before + text.substring(from, to) + rest;
      case 4 -> overwrite(before, String.valueOf((char) random.nextInt(256)), rest);
      case 5 -> overwrite(before, String.valueOf((char) random.nextInt(32)), rest);
      case 6 -> overwrite(before, any(WORDS), rest);
      case 7, 8, 9 -> replace(text, NUMBER, number -> any(NUMBERS));
      case 10 -> replace(text, WORD, word -> any(WORDS));
      case 11 -> replace(text, WORD, word -> any(matches(text, WORD)).group());
      case 12 -> replace(text, GROUP, group -> any(WORDS));
      case 13 -> replace(text, LINE, line -> "");
      case 14 -> replace(text, LINE, line -> line + any(matches(text, LINE)).group());
      case 15 -> replace(text, random.nextBoolean() ? WORD : GROUP, value -> "null");
      default -> replace(text, WORD, word -> any(NUMBERS));
    };
  }

  private static String overwrite(String before, String patch, String rest) {
    return before + patch + rest.substring(Math.min(patch.length(), rest.length()));
  }

  private String replace(String text, Pattern pattern, Function<String, String> change) {
    List<MatchResult> matches = matches(text, pattern);
    if (matches.isEmpty()) {
      return changeOnce(text);
    }
    MatchResult match = any(matches);
    return text.substring(0, match.start())
        + change.apply(match.group())
        + text.substring(match.end());
  }

  private static List<MatchResult> matches(String text, Pattern pattern) {
    return pattern.matcher(text).results().toList();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
