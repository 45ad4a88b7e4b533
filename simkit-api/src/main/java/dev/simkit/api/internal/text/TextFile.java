package dev.simkit.api.internal.text;

import dev.simkit.api.InputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * A file's text, however it was saved: in UTF-8, UTF-16 or UTF-32, with or without a byte-order
 * mark, or else in Windows-1252.
 *
 * @param name what to call it in messages
 * @param text with {@code \n} for line ends, plain spaces for no-break ones, and composed accents
 * @param warnings what the user should be told, such as an encoding that had to be assumed
 */
public record TextFile(String name, String text, List<String> warnings) {
  /** What {@link #forEachLine} gives for bytes that are not valid in the file's encoding. */
  public static final char UNDECODABLE = '\uFFFD';

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Reads a file, and refuses one with more than this many bytes. */
  public static TextFile read(Path file, int maxBytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw new InputException(file + ": the file is larger than " + (maxBytes >> 20) + " MiB");
      }
      return decode(file.toString(), bytes);
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": there is no permission to read it", e);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /**
   * Streams a Unicode file's lines, numbered from 1, exactly as written. It cleans nothing and
   * assumes no code page, so it suits large files, and names that must match others exactly.
   *
   * @param kind what to call the file in messages, such as "partition file"
   */
  public static void forEachLine(
      Path file, String kind, long maxBytes, ObjIntConsumer<String> action) {
    try {
      if (!Files.isRegularFile(file)) { // A pipe will not do, as the file may be read again.
        throw new IOException(Files.exists(file) ? "it is not a plain file" : "there is none");
      }
      if (Files.size(file) > maxBytes) {
        throw new IOException("it is larger than " + (maxBytes >> 20) + " MiB");
      }
      try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
        in.mark(Integer.BYTES);
        Charset charset = unicodeForm(in.readNBytes(Integer.BYTES));
        in.reset();
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset));
        int number = 1;
        for (String line; (line = reader.readLine()) != null; number++) {
          action.accept(line, number);
        }
      }
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new InputException("cannot read the " + kind + " '" + file + "': " + reason, e);
    }
  }

  /** Returns the start of some text from a file, fit to quote in a one-line message. */
  public static String excerpt(String text, int length) {
    return text.substring(0, Math.min(text.length(), length)).replaceAll("\\p{C}", "?");
  }

  public static TextFile decode(String name, byte[] bytes) {
    Charset charset = unicodeForm(bytes);
    try {
      return clean(name, charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), List.of());
    } catch (CharacterCodingException e) {
      String lenient = new String(bytes, charset);
      // Some well-formed accents among the faulty bytes mean damage, not another encoding.
      boolean damaged = lenient.chars().anyMatch(c -> c > 0x7F && c != UNDECODABLE);
      if (damaged || !charset.equals(StandardCharsets.UTF_8)) {
        long line =
            1 + lenient.chars().takeWhile(c -> c != UNDECODABLE).filter(c -> c == '\n').count();
        throw new InputException(
            name + ":" + line + ": this line is not valid " + charset + "; save the file as UTF-8",
            e);
      }
      String warning =
          name
              + " is not UTF-8 and was read as Windows-1252; if accents are wrong, save it as UTF-8";
      return clean(name, new String(bytes, Charset.forName("windows-1252")), List.of(warning));
    }
  }

  /** Goes by the byte-order mark or, without one, by the zero bytes of an ASCII first character. */
  private static Charset unicodeForm(byte[] bytes) {
    ByteBuffer head = ByteBuffer.allocate(Integer.BYTES).putInt(0, -1); // non-zero past the end
    int start = head.put(bytes, 0, Math.min(bytes.length, Integer.BYTES)).getInt(0);
    if (start >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((start & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (start >>> 16 == 0xFEFF || start >>> 24 == 0) {
      return StandardCharsets.UTF_16BE;
    }
    boolean littleEndian = start >>> 16 == 0xFFFE || (start & 0xFF0000) == 0;
    return littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }

  private static TextFile clean(String name, String decoded, List<String> warnings) {
    if (decoded.indexOf('\0') >= 0) {
      throw new InputException(name + ": this is not a text file; save it as plain text");
    }
    String text =
        decoded
            .replace(BYTE_ORDER_MARK, "")
            .replace("\u001A", "") // The end-of-file mark of DOS.
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace('\u00A0', ' ')
            .replace('\u202F', ' ');
    return new TextFile(name, Normalizer.normalize(text, Normalizer.Form.NFC), warnings);
  }
}
