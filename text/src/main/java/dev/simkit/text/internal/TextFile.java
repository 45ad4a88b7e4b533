package dev.simkit.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.simkit.api.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.ObjIntConsumer;
import org.mozilla.universalchardet.ReaderFactory;

/**
 * A file's text, in the encoding that juniversalchardet finds for it.
 *
 * @param name what to call it in messages
 * @param text with {@code \n} for line ends, and otherwise {@linkplain #plain plain}
 */
public record TextFile(String name, String text) {
  /** What {@link #forEachLine} gives for bytes that are not valid in the file's encoding. */
  public static final char UNDECODABLE = '\uFFFD';

  private static final String NO_TEXT =
      "this is not a text file, or its encoding is not known; save it as UTF-8";

  /** Reads a file, and refuses one with more than this many bytes. */
  public static TextFile read(Path file, int maxBytes) {
    return decode(file.toString(), InputBytes.read(file, maxBytes));
  }

  public static TextFile decode(String name, byte[] bytes) {
    String text = decoded(name, bytes).replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf('\0') >= 0) {
      throw new InputException(name + ": " + NO_TEXT);
    }
    int fault = text.indexOf(UNDECODABLE);
    if (fault >= 0) {
      long line = 1 + text.chars().limit(fault).filter(c -> c == '\n').count();
      throw new InputException(
          name + ":" + line + ": a character here cannot be decoded; save the file as UTF-8");
    }
    return new TextFile(name, plain(text));
  }

  /** Returns text with plain spaces for no-break ones, composed accents, and no unseen marks. */
  public static String plain(String text) {
    return Normalizer.normalize(
        text.replace("\uFEFF", "") // Files that were joined keep their byte-order marks.
            .replace("\u001A", "") // The end-of-file mark of DOS.
            .replace('\u00A0', ' ')
            .replace('\u202F', ' '),
        Normalizer.Form.NFC);
  }

  /**
   * Streams a file's lines, numbered from 1, exactly as written. It cleans nothing, so it suits
   * large files, and names that must match others exactly.
   *
   * @param kind what to call the file in messages, such as "partition file"
   */
  public static void forEachLine(
      Path file, String kind, long maxBytes, ObjIntConsumer<String> action) {
    String failure = "cannot read the " + kind + " '" + file + "': ";
    try {
      if (!Files.isRegularFile(file)) { // A pipe will not do, as the file may be read again.
        throw new IOException(Files.exists(file) ? "it is not a plain file" : "there is none");
      }
      if (Files.size(file) > maxBytes) {
        throw new IOException("it is larger than " + (maxBytes >> 20) + " MiB");
      }
      try (BufferedReader reader = ReaderFactory.createBufferedReader(file.toFile(), UTF_8)) {
        int number = 1;
        for (String line; (line = reader.readLine()) != null; number++) {
          if (line.indexOf('\0') >= 0) {
            throw new IOException(NO_TEXT);
          }
          action.accept(line, number);
        }
      }
    } catch (CharacterCodingException | UnsupportedCharsetException e) {
      throw new InputException(failure + NO_TEXT, e);
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new InputException(failure + reason, e);
    }
  }

  /** Returns the start of some text from a file, fit to quote in a one-line message. */
  public static String excerpt(String text, int length) {
    return text.substring(0, Math.min(text.length(), length)).replaceAll("\\p{C}", "?");
  }

  private static String decoded(String name, byte[] bytes) {
    try (Reader reader = ReaderFactory.createBufferedReader(bytes, UTF_8)) {
      StringWriter text = new StringWriter(bytes.length);
      reader.transferTo(text);
      return text.toString();
    } catch (IOException | UnsupportedCharsetException e) {
      throw new InputException(name + ": " + NO_TEXT, e);
    }
  }
}
