package dev.simkit.kernels.internal.partition;

import dev.simkit.api.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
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
    try (BufferedReader reader = file.open()) {
      int line = 1;
      for (String text; (text = reader.readLine()) != null; line++) {
        file.checkVersion(text, line);
        file.add(COMMENT_AND_PADDING.matcher(text).replaceAll(""), line);
      }
    } catch (IOException | InvalidPathException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new InputException("cannot read the partition file '" + name + "': " + reason, e);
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

  private void add(String text, int line) {
    if (text.isEmpty()) {
      return;
    }
    if (!PART.matcher(text).matches() || Integer.parseInt(text) < 0) {
      String shown = text.substring(0, Math.min(text.length(), CHARACTERS_QUOTED));
      throw error(
          line,
          "expected one part number, from 0 up, but got '%s'"
              .formatted(shown.replaceAll("\\p{C}", "?")));
    }
    parts.addInt(Integer.parseInt(text));
    lines.addInt(line);
  }

  private BufferedReader open() throws IOException {
    Path path = Path.of(name);
    if (!Files.isRegularFile(path)) { // Options are read once to check them, and again to run.
      throw new IOException(Files.exists(path) ? "it is not a plain file" : "there is none");
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(path)) {
      head = in.readNBytes(2);
    }
    return new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset(head)));
  }

  /** UTF-16 shows in the first character: a byte-order mark, or ASCII with a zero byte. */
  private static Charset charset(byte[] head) {
    if (head.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (head[0] == (byte) 0xFE || (head[0] == 0 && head[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return head[0] == (byte) 0xFF || (head[0] != 0 && head[1] == 0)
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  private InputException error(int line, String problem) {
    return new InputException("partition file '" + name + "', line " + line + ": " + problem);
  }
}
