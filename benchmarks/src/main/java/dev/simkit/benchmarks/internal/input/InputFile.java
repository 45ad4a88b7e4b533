package dev.simkit.benchmarks.internal.input;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.text.internal.TextFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A text file that a setting names: its numbered lines, and messages that point at them. */
public final class InputFile {
  private static final int MAX_BYTES = 32 << 20;
  private static final int CHARACTERS_QUOTED = 60;

  private final TextFile file;
  private final Settings settings;

  /** A line that is not blank, with any indent. Numbers start at 1. */
  public record Line(int number, String text) {}

  /** Reads the file, and notes it in the settings so that stored results can tell if it changes. */
  public InputFile(String name, Settings settings) {
    this.settings = settings;
    try {
      file = TextFile.read(settings.reading(Path.of(name)), MAX_BYTES);
    } catch (InvalidPathException e) {
      throw new InputException(quote(name) + " cannot be the name of a file", e);
    }
  }

  /** Returns the lines, in order. */
  public Stream<Line> lines() {
    int[] number = {0};
    return file.text()
        .lines()
        .map(text -> new Line(++number[0], text))
        .filter(line -> !line.text().isBlank());
  }

  /** Returns a refusal of the whole file. */
  public InputException error(String message) {
    return new InputException(file.name() + ": " + message);
  }

  /** Returns a refusal of one line. */
  public InputException error(int line, String message) {
    return new InputException(file.name() + ":" + line + ": " + message);
  }

  /** Tells the user how a doubtful line was read. */
  public void warn(int line, String message) {
    settings.warn(file.name() + ":" + line + ": " + message);
  }

  /** Returns text from the file in quotes, cut to fit a message. */
  public static String quote(String text) {
    String more = text.length() > CHARACTERS_QUOTED ? "..." : "";
    return "'" + TextFile.excerpt(text.replace('\t', ' '), CHARACTERS_QUOTED) + more + "'";
  }
}
