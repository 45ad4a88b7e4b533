package dev.simkit.kernels.internal.partition;

import dev.simkit.api.InputException;
import dev.simkit.text.internal.TextFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.agrona.collections.IntArrayList;

/**
 * A partition in the format that METIS writes: one line for each LP, holding its part. A comment
 * may state the format's version; without one, as in METIS's own files, it is 1.
 */
final class PartitionFile {
  private static final Pattern PART = Pattern.compile("[+-]?[0-9]{1,9}");
  private static final Pattern COMMENT_AND_PADDING =
      Pattern.compile("\\h*[%#].*|^[\\h\\uFEFF]+|[\\h\\x1A]+$");
  private static final Pattern VERSION =
      Pattern.compile("[%#]\\h*simkit-partition\\h+([\\w.]{1,20})");
  private static final int CHARACTERS_QUOTED = 20;

  private final String name;
  private final IntArrayList parts = new IntArrayList();
  private final IntArrayList lines = new IntArrayList();

  private PartitionFile(String name) {
    this.name = name;
  }

  /** Reads a file, skipping blank lines and comments. */
  static PartitionFile read(String name) {
    PartitionFile file = new PartitionFile(name);
    try {
      TextFile.forEachLine(Path.of(name), "partition file", Long.MAX_VALUE, file::add);
    } catch (InvalidPathException e) {
      throw new InputException(
          "cannot read the partition file '" + name + "': " + e.getMessage(), e);
    }
    return file;
  }

  /** Returns each LP's part, after checking that the file is for this many LPs and parts. */
  int[] fit(int lps, int partCount) {
    if (parts.size() > lps) {
      throw error(
          lines.getInt(lps),
          "the model has only %s LPs, but the file has %s entries".formatted(lps, parts.size()));
    }
    if (parts.size() < lps) {
      throw error(
          lines.isEmpty() ? 1 : lines.getInt(lines.size() - 1) + 1,
          "the file ends after %s entries, but the model has %s LPs".formatted(parts.size(), lps));
    }
    for (int lp = 0; lp < lps; lp++) {
      if (parts.getInt(lp) >= partCount) {
        throw error(
            lines.getInt(lp),
            "part %s is out of range; this run's threads allow parts 0 to %s"
                .formatted(parts.getInt(lp), partCount - 1));
      }
    }
    return parts.toIntArray();
  }

  private void checkVersion(String text, int line) {
    Matcher stated = VERSION.matcher(text);
    if (stated.find() && !stated.group(1).equals("1")) {
      throw error(
          line,
          "the file has format version " + stated.group(1) + ", but this SimKit reads version 1");
    }
  }

  private void add(String written, int line) {
    checkVersion(written, line);
    String text = COMMENT_AND_PADDING.matcher(written).replaceAll("");
    if (text.isEmpty()) {
      return;
    }
    if (!PART.matcher(text).matches() || Integer.parseInt(text) < 0) {
      String shown = TextFile.excerpt(text, CHARACTERS_QUOTED);
      throw error(line, "expected one part number, from 0 up, but got '" + shown + "'");
    }
    parts.addInt(Integer.parseInt(text));
    lines.addInt(line);
  }

  private InputException error(int line, String problem) {
    return new InputException("partition file '" + name + "', line " + line + ": " + problem);
  }
}
