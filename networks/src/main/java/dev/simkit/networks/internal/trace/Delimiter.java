package dev.simkit.networks.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.StringTokenizer;
import org.apache.commons.text.matcher.StringMatcherFactory;

/** The separator between the cells of a row. */
enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACE_BETWEEN_NUMBERS = Pattern.compile("\\d ++\\d");

  private final char character;

  Delimiter(char character) {
    this.character = character;
  }

  /** Returns the one that a line seems to have. Beside any other, a comma is a decimal comma. */
  static Delimiter of(String line) {
    String bare = QUOTED.matcher(line.strip()).replaceAll("q");
    for (Delimiter delimiter : List.of(SEMICOLON, TAB, BAR)) {
      if (bare.indexOf(delimiter.character) >= 0) {
        return delimiter;
      }
    }
    return bare.contains(",") && !SPACE_BETWEEN_NUMBERS.matcher(bare).find() ? COMMA : SPACES;
  }

  /** Returns trimmed cells, without empty ones at the end. Runs of tabs or spaces count as one. */
  List<String> split(String line) {
    List<String> cells =
        new ArrayList<>(
            new StringTokenizer(line, character, '"')
                .setTrimmerMatcher(
                    this == SPACES || this == TAB
                        ? StringMatcherFactory.INSTANCE.noneMatcher()
                        : StringMatcherFactory.INSTANCE.trimMatcher())
                .setIgnoreEmptyTokens(this == SPACES || this == TAB)
                .getTokenList());
    cells.replaceAll(String::strip);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
