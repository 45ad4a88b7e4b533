package dev.simkit.ip.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringTokenizer;
import org.apache.commons.text.matcher.StringMatcherFactory;

/**
 * A row of an edge list.
 *
 * @param text its cells
 * @param dictionary the attributes that NetworkX writes after them, in braces; or empty
 */
record EdgeListRow(int line, String text, String dictionary) {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  /** Two numbers and more, or two words and a decimal comma, with spaces between them. */
  private static final Pattern SPACED =
      Pattern.compile("\\d++ ++\\d++\\s|(?:[^\\s,;|]++ ++){2,}+(?<= )\\d++,\\d");

  /** A word that belongs to the one before it, as in {@code 5 ms} or {@code delay [ms]}. */
  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[][^()\\[\\]]++[)\\]]|" + LinkDelay.UNIT + "|" + LinkSpeed.UNIT,
          Pattern.CASE_INSENSITIVE);

  private static final Pattern INNER_DICTIONARY = Pattern.compile("(?<!^)\\{[^{}]*+}");

  /** NumPy's numbers are written as in {@code np.float64(2.5)}. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "[{,] *+(['\"])([^'\"]*+)\\1 *+: *+(?:np\\.\\w++\\()?(?:'([^']*+)'|\"([^\"]*+)\"|([^,)}]*+))");

  /** Returns the mark between the cells: the one least likely to be part of a name or a number. */
  char separator() {
    String bare = QUOTED.matcher(text).replaceAll("q").strip();
    if (!SPACED.matcher(bare).lookingAt()) {
      for (char mark : ";|\t,".toCharArray()) {
        if (bare.indexOf(mark) >= 0 && (mark != '\t' || !bare.contains(",\t"))) {
          return mark;
        }
      }
    }
    return ' ';
  }

  /** Returns the cells, without empty ones at the end. Only between spaces are none empty. */
  List<String> cells(char separator) {
    boolean spaced = separator == ' ' || (separator == '\t' && text.strip().indexOf('\t') < 0);
    StringTokenizer tokens =
        spaced
            ? new StringTokenizer(text).setQuoteChar('"')
            : new StringTokenizer(text, separator, '"')
                .setTrimmerMatcher(StringMatcherFactory.INSTANCE.spaceMatcher())
                .setIgnoreEmptyTokens(false);
    List<String> cells = new ArrayList<>();
    for (String token : tokens.getTokenArray()) {
      int last = cells.size() - 1;
      if (spaced && last >= 2 && UNIT.matcher(token).matches()) {
        cells.set(last, cells.get(last) + " " + token);
      } else {
        cells.add(MapAttributes.oneLine(token));
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Gives each key of the dictionary with its value, unless that is Python's {@code None}. */
  void forEachEntry(BiConsumer<String, String> action) {
    if (dictionary.isEmpty()) {
      return;
    }
    if (dictionary.indexOf('}') < 0) {
      throw RawGraph.error(line, "the attributes in braces have no closing '}'");
    }
    Matcher entry = ENTRY.matcher(INNER_DICTIONARY.matcher(dictionary).replaceAll("..."));
    while (entry.find()) {
      String quoted = entry.group(3) == null ? entry.group(4) : entry.group(3);
      if (quoted != null || !entry.group(5).equals("None")) {
        action.accept(entry.group(2), quoted == null ? entry.group(5) : quoted);
      }
    }
  }
}
