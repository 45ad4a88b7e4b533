package dev.simkit.networks.internal.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The separator between the cells of a row. */
enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACE_BETWEEN_NUMBERS = Pattern.compile("\\d ++\\d");
  private static final Pattern TABS = Pattern.compile("\\t[\\t ]++");
  private static final Pattern WHITE_SPACE = Pattern.compile("\\s++");

  final char character;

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

  /** Returns how many cells there are, without the empty ones at the end. */
  static int usedWidth(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns trimmed cells, one more than there are separators outside quotes. */
  List<String> split(String line) {
    List<String> cells = line.indexOf('"') < 0 ? splitPlain(line) : splitQuoted(line);
    cells.replaceAll(String::strip);
    return cells;
  }

  /** Returns trimmed cells, with a run of tabs or spaces as one separator. */
  List<String> splitPadded(String line) {
    return switch (this) {
      case TAB -> split(TABS.matcher(line.strip()).replaceAll("\t"));
      case SPACES -> split(WHITE_SPACE.matcher(line.strip()).replaceAll(" "));
      default -> split(line);
    };
  }

  /** Most traces have no quotes, and a parser for each of a million lines takes seconds. */
  private List<String> splitPlain(String line) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end; (end = line.indexOf(character, start)) >= 0; start = end + 1) {
      cells.add(line.substring(start, end));
    }
    cells.add(line.substring(start));
    return cells;
  }

  /** Is lenient about stray quotes, which are common in columns of free text. */
  private List<String> splitQuoted(String line) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(character)
            .setIgnoreSurroundingSpaces(this != SPACES)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return new ArrayList<>(parser.iterator().next().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
