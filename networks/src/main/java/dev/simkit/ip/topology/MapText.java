package dev.simkit.ip.topology;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes a map as {@link TextFile} does, unless it is XML that declares an older encoding. */
final class MapText {
  private static final int MAX_BYTES = 64 << 20;
  private static final int FIRST_BYTES = 1_000;

  /** A byte-order mark, or the zero bytes of UTF-16, overrule a declaration and do not match. */
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*+<\\?xml\\s[^>]*?encoding\\s*+=\\s*+[\"'](?!(?i:utf|ucs))([\\w.:-]++)");

  /** The first bytes of ZIP, which spreadsheets and Gephi's projects are, and of gzip. */
  private static final Pattern COMPRESSED = Pattern.compile("PK\\x03\\x04|\\x1F\\x8B");

  private MapText() {}

  static TextFile read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      return TextFile.read(file, MAX_BYTES); // It fails likewise, and says why in the user's words.
    }
    if (bytes.length > MAX_BYTES) {
      throw new InputException(file + ": the file is larger than " + (MAX_BYTES >> 20) + " MiB");
    }
    String head = new String(bytes, 0, Math.min(bytes.length, FIRST_BYTES), ISO_8859_1);
    if (COMPRESSED.matcher(head).lookingAt()) {
      throw MapFormats.other(file + ": this is a compressed file or a spreadsheet");
    }
    Matcher declared = DECLARATION.matcher(head);
    if (declared.lookingAt()) {
      return decode(file.toString(), bytes, declared.group(1));
    }
    try {
      return TextFile.decode(file.toString(), bytes);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + "; " + MapFormats.ACCEPTED, e);
    }
  }

  private static TextFile decode(String name, byte[] bytes, String declared) {
    boolean isAscii = isValid(bytes, US_ASCII);
    if (!isAscii && isValid(bytes, UTF_8)) {
      // Editors save as UTF-8 and leave the declaration, and other text is seldom valid as UTF-8.
      String warning = name + " declares " + declared + " but is valid UTF-8, and was read as that";
      return new TextFile(name, TextFile.decode(name, bytes).text(), List.of(warning));
    }
    Charset charset = charset(declared);
    if (isValid(bytes, charset)) {
      return TextFile.decode(name, new String(bytes, charset).getBytes(UTF_8));
    }
    if (isAscii || declared.endsWith("ASCII") || declared.endsWith("ascii")) {
      return TextFile.decode(name, bytes);
    }
    throw new InputException(
        name + ": it cannot be read as the " + declared + " that it declares; save it as UTF-8");
  }

  /** Returns the encoding, or ASCII for one that is unknown or cannot have written its own name. */
  private static Charset charset(String declared) {
    try {
      Charset charset = Charset.forName(declared);
      if (!new String(declared.getBytes(US_ASCII), charset).equals(declared)) {
        return US_ASCII;
      }
      // Windows writes its own code page under this name, which only adds to it.
      return charset.equals(ISO_8859_1) ? Charset.forName("windows-1252") : charset;
    } catch (IllegalArgumentException e) {
      return US_ASCII;
    }
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try (Reader in = new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())) {
      in.transferTo(Writer.nullWriter());
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
