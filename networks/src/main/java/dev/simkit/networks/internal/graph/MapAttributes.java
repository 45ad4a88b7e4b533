package dev.simkit.networks.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The values of a node or an edge, as text. A blank value is none, and the first of two holds. */
final class MapAttributes {
  /** An attribute and its text, which includes any unit that the name gave. */
  record Value(AttributeName name, String text) {}

  /** More than a file has reason for, and a bound on the time to look one up. */
  private static final int MAX_VALUES = 50;

  private static final Pattern BLANKS = Pattern.compile("[\\h\\v\\p{Cntrl}]+");

  private AttributeName[] names = {};

  /** A line for each name. With objects for each value, the largest map would fill 512 MB. */
  private String texts = "";

  /** Returns text with one space for each run of white space, and none at its ends. */
  static String oneLine(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean isPlain =
          c == ' '
              ? i > 0 && i < text.length() - 1 && text.charAt(i - 1) != ' '
              : (c > ' ' && c <= '~') || Character.isLetter(c);
      if (!isPlain) {
        return BLANKS.matcher(text).replaceAll(" ").strip();
      }
    }
    return text;
  }

  void put(AttributeName name, String value) {
    for (AttributeName earlier : names) {
      if (earlier.meaning().equals(name.meaning()) && earlier.unit().equals(name.unit())) {
        return;
      }
    }
    String text = oneLine(value);
    if (!text.isEmpty() && names.length < MAX_VALUES) {
      names = Arrays.copyOf(names, names.length + 1);
      names[names.length - 1] = name;
      texts = texts + text + "\n";
    }
  }

  /** Returns the values that have these meanings, in that order. */
  List<Value> all(String... meanings) {
    List<Value> found = new ArrayList<>();
    for (String meaning : meanings) {
      for (int i = 0; i < names.length; i++) {
        if (names[i].meaning().equals(meaning)) {
          found.add(value(i));
        }
      }
    }
    return found;
  }

  private Value value(int index) {
    int start = 0;
    for (int i = 0; i < index; i++) {
      start = texts.indexOf('\n', start) + 1;
    }
    String text = texts.substring(start, texts.indexOf('\n', start));
    AttributeName name = names[index];
    boolean takesUnit = !name.unit().isEmpty() && MapNumbers.isBare(text);
    return new Value(name, takesUnit ? text + " " + name.unit() : text);
  }

  Optional<String> first(String... meanings) {
    List<Value> found = names.length == 0 ? List.of() : all(meanings);
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0).text);
  }
}
