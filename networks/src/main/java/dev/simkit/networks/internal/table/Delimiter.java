package dev.simkit.networks.internal.table;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** The separator between the cells of a row. Those least likely to be in a cell come first. */
public enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final List<Delimiter> MARKS = List.of(SEMICOLON, TAB, BAR, COMMA);
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern TABS = Pattern.compile("\\t[\\t ]++");
  private static final Pattern WHITE_SPACE = Pattern.compile("\\s++");
  private static final String NUMBER = "\\d++(?:[.,]\\d++)?+";
  private static final Pattern SPACED_NUMBERS =
      Pattern.compile(NUMBER + " ++" + NUMBER + "(?!\\S)");
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;|\\t]|\\S ++\\S++ ++\\S");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?<![^\\s;|])[-+]?\\d++,\\d++[^\\s;|,]*+(?!,)");

  private final char character;
  private final String separator;
  private final Pattern spacesBeforeQuote;

  Delimiter(char character) {
    this.character = character;
    separator = String.valueOf(character);
    spacesBeforeQuote = Pattern.compile("(?<![^" + character + "]) ++(?=\")");
  }

  /**
   * Returns the mark that most of these lines have, as one in a note is in only some; or spaces, if
   * those are all that most rows have.
   */
  public static Delimiter of(List<String> lines) {
    List<String> bare = lines.stream().map(Delimiter::withoutMarksInCells).toList();
    Delimiter mark =
        Collections.max(
            MARKS,
            Comparator.comparingInt((Delimiter each) -> each.linesWithIt(bare, false))
                .thenComparingInt(each -> each.linesWithIt(bare, true)));
    List<String> belowTitles = bare.subList(bare.size() / 2, bare.size());
    int marked = mark.linesWithIt(belowTitles, false);
    boolean mayHaveTitles = 2 * mark.linesWithIt(bare, false) > bare.size();
    boolean mixesTabsAndSpaces =
        mark == TAB
            && bare.stream()
                .dropWhile(line -> mayHaveTitles && line.indexOf('\t') < 0)
                .anyMatch(Delimiter::isSpaced);
    long spaced = belowTitles.stream().filter(Delimiter::isSpaced).count();
    return mark.linesWithIt(bare, false) == 0 || spaced > marked || mixesTabsAndSpaces
        ? SPACES
        : mark;
  }

  private static String withoutMarksInCells(String line) {
    String bare = QUOTED.matcher(line.strip()).replaceAll("q").replace(",\t", ",");
    if (SPACED_NUMBERS.matcher(bare).lookingAt()) {
      return "0 0";
    }
    return OTHER_SEPARATOR.matcher(bare).find()
        ? DECIMAL_COMMA.matcher(bare).replaceAll("0")
        : bare;
  }

  private static boolean isSpaced(String line) {
    return line.indexOf(' ') >= 0
        && MARKS.stream().allMatch(mark -> line.indexOf(mark.character) < 0);
  }

  /** In prose, as in "Lee, Ann", a space follows the mark. */
  private int linesWithIt(List<String> lines, boolean unlessProse) {
    return (int)
        lines.stream()
            .map(line -> unlessProse ? line.replace(character + " ", "") : line)
            .filter(line -> line.indexOf(character) >= 0)
            .count();
  }

  /** Returns how many cells there are, without the empty ones at the end. */
  public static int usedWidth(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns trimmed cells, one more than there are separators outside quotes. */
  public List<String> split(String line) {
    List<String> cells = new ArrayList<>(fields(line));
    cells.replaceAll(String::strip);
    return cells;
  }

  /** Returns trimmed cells, with a run of tabs or spaces as one separator. */
  public List<String> splitPadded(String line) {
    if (this != TAB && this != SPACES) {
      return split(line);
    }
    String bare = line.strip();
    // Most lines have no padding, and a search for it is quicker than the pattern.
    boolean isTight =
        this == TAB
            ? !bare.contains("\t\t") && !bare.contains("\t ")
            : !bare.contains("  ") && !bare.contains("\t");
    return split(
        isTight ? bare : (this == TAB ? TABS : WHITE_SPACE).matcher(bare).replaceAll(separator));
  }

  /** Only an open cell takes in a further separator. */
  boolean leavesQuoteOpen(String line) {
    int quotes = 0;
    for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
      quotes++;
    }
    if (quotes % 2 == 0) {
      return false;
    }
    List<String> cells = fields(line + character);
    return !cells.get(cells.size() - 1).isEmpty();
  }

  /** Is lenient about stray quotes, which are common in columns of free text. */
  private List<String> fields(String line) {
    boolean isPadded = this != SPACES && line.contains(" \"");
    return line.indexOf('"') < 0 // A parser for each of millions of plain lines would take seconds.
        ? Arrays.asList(line.split(this == BAR ? "\\|" : separator, -1))
        : CsvReader.builder()
            .fieldSeparator(character)
            .allowExtraCharsAfterClosingQuote(true)
            .skipEmptyLines(false)
            .ofSingleCsvRecord(isPadded ? spacesBeforeQuote.matcher(line).replaceAll("") : line)
            .getFields();
  }
}
