package dev.simkit.api.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "to: Montréal\nrate: 45 Mbps\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadWithOrWithoutAByteOrderMark(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(TextFile.decode("f", (mark + TEXT).getBytes(Charset.forName(charset))))
          .isEqualTo(new TextFile("f", TEXT, List.of()));
    }
  }

  @Test
  void aWindowsCodePageIsReadWithAWarning() {
    TextFile file = TextFile.decode("f", TEXT.getBytes(Charset.forName("windows-1252")));
    assertThat(file.text()).isEqualTo(TEXT);
    assertThat(file.warnings()).singleElement().asString().contains("Windows-1252");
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
    byte[] bytes = "e\u0301\u00A0\r\n\rx".getBytes(StandardCharsets.UTF_8);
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
    byte[] bytes = TEXT.getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    assertThatThrownBy(() -> TextFile.decode("f", bytes))
        .hasMessageStartingWith("f:2: this line is not valid UTF-8");
  }
}
