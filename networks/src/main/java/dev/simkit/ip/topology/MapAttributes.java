package dev.simkit.ip.topology;

import java.util.ArrayList;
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

  private final List<Value> values = new ArrayList<>(2);

  /** Returns text with one space for each run of white space, and none at its ends. */
  static String oneLine(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
        return BLANKS.matcher(text).replaceAll(" ").strip();
      }
    }
    return text;
  }

  void put(AttributeName name, String value) {
    for (Value earlier : values) {
      if (earlier.name.meaning().equals(name.meaning())
          && earlier.name.unit().equals(name.unit())) {
        return;
      }
    }
    String text = oneLine(value);
    if (!text.isEmpty() && values.size() < MAX_VALUES) {
      boolean takesUnit = !name.unit().isEmpty() && MapNumbers.isBare(text);
      values.add(new Value(name, takesUnit ? text + " " + name.unit() : text));
    }
  }

  /** Returns the values that have these meanings, in that order. */
  List<Value> all(String... meanings) {
    List<Value> found = new ArrayList<>();
    for (String meaning : meanings) {
      for (Value value : values) {
        if (value.name.meaning().equals(meaning)) {
          found.add(value);
        }
      }
    }
    return found;
  }

  Optional<String> first(String... meanings) {
    List<Value> found = all(meanings);
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0).text);
  }
}
