package dev.simkit.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file of the checkout. */
record ManualPage(Path path, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\R(.*?)^```");

  /** A fenced block of code. */
  record Block(String language, String text) {
    /** Returns its lines, with those that end in a backslash joined to the next. */
    Stream<String> lines() {
      return text.replaceAll("\\\\\\R", " ").lines().map(String::strip);
    }
  }

  /** Returns the README and the pages under {@code docs}. */
  static List<ManualPage> all() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .map(ManualPage::read)
          .toList();
    }
  }

  static ManualPage read(Path file) {
    try {
      return new ManualPage(file, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Block> blocks() {
    return BLOCK
        .matcher(text)
        .results()
        .map(block -> new Block(block.group(1), block.group(2)))
        .toList();
  }

  /** Returns the targets of its links and images, but for those on the Web. */
  Stream<String> links() {
    return inProse("]\\((?!https?:)([^)]+)\\)");
  }

  /** Returns the names by which links refer to its headings. */
  Stream<String> anchors() {
    return inProse("(?m)^#+ (.*)")
        .map(
            heading ->
                heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
  }

  /** Returns the commands that its sentences and tables name, which may hold placeholders. */
  Stream<String> mentions() {
    return inProse("`(?:\\./)?simkit\\s+([^`]+)`");
  }

  private Stream<String> inProse(String pattern) {
    return Pattern.compile(pattern)
        .matcher(BLOCK.matcher(text).replaceAll(""))
        .results()
        .map(match -> match.group(1));
  }

  @Override
  public String toString() {
    return ROOT.relativize(path).toString();
  }
}
