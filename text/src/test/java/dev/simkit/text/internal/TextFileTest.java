package dev.simkit.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "to: Montréal\nrate: 45 Mbps\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadByItsByteOrderMark(String charset) {
    assertThat(TextFile.decode("f", ("\uFEFF" + TEXT).getBytes(Charset.forName(charset))).text())
        .isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "a b", "é", "Zürich b", "5 µs", "Łódź,Київ", "a 大阪", "~{x"})
  void shortUtf8IsNotTakenForAnotherEncoding(String text) {
    assertThat(TextFile.decode("f", text.getBytes(StandardCharsets.UTF_8)).text()).isEqualTo(text);
  }

  @Test
  void aWindowsCodePageIsRead() {
    assertThat(TextFile.decode("f", TEXT.getBytes(Charset.forName("windows-1252"))).text())
        .isEqualTo(TEXT);
  }

  @Test
  void theLimitOnAGzipFileIsOnWhatItUnpacksTo() throws IOException {
    Path file = folder.resolve("f");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("a".repeat(2 << 20).getBytes(StandardCharsets.UTF_8));
    }
    assertThat(TextFile.read(file, 2 << 20).text()).hasSize(2 << 20);
    assertThatThrownBy(() -> TextFile.read(file, 1 << 20)).hasMessageEndingWith("than 1 MiB");
  }

  @Test
  void lineEndsSpacesAndAccentsComeOutInOneForm() {
    String saved = "to: Montre\u0301al\r\nrate: 45\u00A0Mbps\r";
    assertThat(TextFile.decode("f", saved.getBytes(StandardCharsets.UTF_8)).text()).isEqualTo(TEXT);
  }

  @Test
  void whatIsNotASmallTextFileIsRefusedByName() throws IOException {
    Path file = Files.write(folder.resolve("sheet"), new byte[] {'P', 'K', 3, 4, 0, 0});
    assertThatThrownBy(() -> TextFile.read(file, 1 << 20))
        .hasMessageContaining("sheet: this file is a ZIP archive");
    Files.writeString(file, "a b", StandardCharsets.UTF_16LE);
    assertThatThrownBy(() -> TextFile.read(file, 1 << 20))
        .hasMessageContaining("sheet: this is not a text file");
    Files.write(file, new byte[(1 << 20) + 1]);
    assertThatThrownBy(() -> TextFile.read(file, 1 << 20))
        .hasMessageEndingWith("larger than 1 MiB");
    assertThatThrownBy(() -> TextFile.read(folder, 1)).hasMessageContaining("a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("x"), 1))
        .hasMessageEndingWith("no such file");
  }

  @Test
  void linesAreStreamedAsWrittenWithBadBytesMarked() throws IOException {
    byte[] bytes = "\uFEFFe\u0301\u00A0\r\n\rx".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    List<String> lines = new ArrayList<>();
    Path file = Files.write(folder.resolve("f"), bytes);
    TextFile.forEachLine(file, "list", 100, (line, number) -> lines.add(number + line));
    assertThat(lines).containsExactly("1e\u0301\u00A0", "2", "3" + TextFile.UNDECODABLE);
  }

  @Test
  void aFileTooLargeToStreamIsRefusedByName() throws IOException {
    Path file = Files.write(folder.resolve("f"), new byte[(1 << 20) + 1]);
    assertThatThrownBy(() -> TextFile.forEachLine(file, "list", 1 << 20, (line, number) -> {}))
        .hasMessage("cannot read the list '" + file + "': it is larger than 1 MiB");
  }

  @Test
  void aStrayByteAmongUtf8IsRefusedByLine() {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    assertThatThrownBy(() -> TextFile.decode("f", bytes))
        .hasMessageStartingWith("f:2: a character here cannot be decoded");
  }
}
