package dev.simkit.networks.internal.trace;

import static dev.simkit.networks.internal.trace.HeadingWords.word;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column's heading says: whether it holds times or sizes, and in which unit. */
final class ColumnHeading {
  /** Anything longer is prose. The limit also bounds the work of the patterns below. */
  private static final int MAX_LENGTH = 120;

  private static final String TIME_WORDS = "time|timestamp|ts|pts|arrival";
  private static final String SIZE_WORDS = "size|length|len|framesize";
  private static final Pattern TIME_NAME = word(TIME_WORDS);
  private static final Pattern SIZE_NAME = word(SIZE_WORDS);
  private static final Pattern NO_ARRIVAL =
      word("delta|gap|inter|interarrival|iat|duration|delay|latency|jitter|rtt|to.live");
  private static final Pattern NO_PACKET_SIZE = word("window|hdr|cumulative|cum|queue|buffer");
  private static final Pattern RATE =
      word(
          "[kmg]?bps|(?:[kmg]i?)?(?:bytes?|octets?|bits?|b)(?: ?/ ?|.?per.?)[mun]?s(?:ec(?:ond)?)?");

  /** Units that are also common words or labels, as in {@code min size} or {@code host B}. */
  private static final Pattern ALSO_A_WORD = Pattern.compile("(?i)mins?|days?|hour|hr|ps|[hdb]");

  private static final Pattern PLACE_FOR_UNIT =
      Pattern.compile(
          "(?i)(?:[(\\[/]|%s|%s|(?<!\\p{L})(?:t|in))[ _.-]*$".formatted(TIME_WORDS, SIZE_WORDS));

  /** Stands for the unit in a heading while the rest is examined. */
  private static final String UNIT = "\uFFFC";

  /** What may scale a unit from anywhere in the heading. */
  private static final List<Pattern> SCALES =
      List.of(
          word(
              "mill?i|mi[ck]ro|nano|pico|femto|centi|dec[ia]|hecto|kilo|mega|giga|tera|[kmg][ie]bi"
                  + "|(?:ten|hundred|thousand|[mb]illion)(?:th)?s?|half|halves|quarters?|scaled"
                  + "|x ?\\d+|log ?(?:2|10)|ln"),
          Pattern.compile(
              "[*×÷^%]|/ ?\\d|\\d[eE][-+]?\\d|(?<!\\d)(?:10+|000|1024|0[.,]\\d+)(?!\\d)"),
          Pattern.compile("(?:\\d|(?<![\\p{L}\\d])\\d+\\p{L}{0,3}[ _-]+(?:of )?)" + UNIT),
          // Brackets are for the unit, so an unknown word that comes first may be its prefix.
          Pattern.compile(
              ("(?i)[(\\[](?!(?:(?:in|units?|elapsed|relative|absolute|epoch|unix|total|wire|payload"
                      + "|%s|%s)?[ :=,_])*+%s)[^()\\[\\]]+%3$s")
                  .formatted(TIME_WORDS, SIZE_WORDS, UNIT)));

  private static final Pattern LOOSE_TIME_PREFIX = beside("[cdfhkmnpuμ]|da");
  private static final Pattern LOOSE_SIZE_PREFIX = beside("[kmg]i?|h|da");

  private final String text;

  /**
   * What a heading says of a unit.
   *
   * @param readings what it may mean, the usual meaning first; none if it is not understood
   * @param isClear whether the first can be taken without asking
   */
  record Statement(List<TraceUnit> readings, boolean isClear) {}

  ColumnHeading(String heading) {
    // Normalising would turn a superscript into a plain digit.
    text =
        heading.length() > MAX_LENGTH
            ? ""
            : Normalizer.normalize(heading.replaceAll("\\p{No}", "^"), Normalizer.Form.NFKC);
  }

  /** Returns whether a text is a unit and nothing else. */
  static boolean isUnit(String text) {
    return TraceColumn.TIME.spelling.matcher(text).matches()
        || TraceColumn.SIZE.spelling.matcher(text).matches();
  }

  /** Returns whether it has a name or a unit of this kind of column. */
  boolean suggests(TraceColumn column) {
    boolean timeUnit = hasPlainUnit(TraceColumn.TIME);
    boolean sizeUnit = hasPlainUnit(TraceColumn.SIZE);
    return column == TraceColumn.TIME
        ? has(TIME_NAME) || (timeUnit && !sizeUnit && !has(SIZE_NAME))
        : sizeUnit || (has(SIZE_NAME) && !timeUnit);
  }

  /** Returns whether it names something else in the same units, such as a gap, or a rate. */
  boolean rulesOut(TraceColumn column) {
    return has(RATE) || has(column == TraceColumn.TIME ? NO_ARRIVAL : NO_PACKET_SIZE);
  }

  boolean mentionsUnit(TraceColumn column) {
    return has(column.spelling);
  }

  Statement unit(TraceColumn column) {
    List<List<TraceUnit>> found = new ArrayList<>();
    boolean clear = true;
    StringBuilder rest = new StringBuilder();
    Matcher unit = column.spelling.matcher(text);
    while (unit.find()) {
      if (!isAlsoAWord(unit) || standsAsUnit(unit)) {
        found.add(column.readings(unit));
        if (mayBeACount(unit)) {
          found.add(List.of());
        }
        clear &= !TraceColumn.isBitsOrBytes(unit);
        unit.appendReplacement(rest, UNIT);
      }
    }
    unit.appendTail(rest);
    Pattern loosePrefix = column == TraceColumn.TIME ? LOOSE_TIME_PREFIX : LOOSE_SIZE_PREFIX;
    boolean whole =
        found.stream().distinct().count() == 1
            && !has(RATE)
            && !loosePrefix.matcher(rest).find()
            && SCALES.stream().noneMatch(scale -> scale.matcher(rest).find());
    return whole ? new Statement(found.get(0), clear) : new Statement(List.of(), false);
  }

  /** Looks only for seconds, bytes and bits, with any prefix: nothing else is spelt like them. */
  private boolean hasPlainUnit(TraceColumn column) {
    Matcher unit = column.spelling.matcher(text);
    while (unit.find()) {
      String base = unit.group("base");
      if (base != null && !base.equalsIgnoreCase("b") && !isAlsoAWord(unit)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAlsoAWord(Matcher unit) {
    return ALSO_A_WORD.matcher(unit.group()).matches();
  }

  /** Such a word is a unit at the end of a heading, in brackets or after the column's name. */
  private boolean standsAsUnit(Matcher unit) {
    return text.substring(unit.end()).matches("[)\\] ]*")
        && PLACE_FOR_UNIT.matcher(text.substring(0, unit.start())).find();
  }

  /** {@code nSeconds} and {@code n_sec} may be a number of seconds. */
  private static boolean mayBeACount(Matcher unit) {
    return unit.group().matches("(?i)n(?:[ _.-].*|seconds)");
  }

  private boolean has(Pattern pattern) {
    return pattern.matcher(text).find();
  }

  private static Pattern beside(String letters) {
    String word = word(letters).pattern();
    return Pattern.compile("%1$s[ _.(\\[-]*%2$s|%2$s[ _.,(\\[)\\]-]*%1$s".formatted(word, UNIT));
  }
}
