package dev.simkit.kernels.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Kernel;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '1|0|1|'",
    "UTF-8, '1|0|1'",
    "UTF-8, '% simkit-partition 1|1|0|1'",
    "UTF-8, '\uFEFF1\r|0\r|1\r|\r|'",
    "UTF-8, '1\r0\r1\r'",
    "UTF-8, '% by hand|| 1\t|0 # the sink|1\u00A0'",
    "UTF-16LE, '\uFEFF1\r|0\r|1\r|'",
    "UTF-16BE, '\uFEFF1|0|1'",
    "UTF-32LE, '\uFEFF1|0|1'",
    "ISO-8859-1, '% Montr\u00E9al|1|0|1'",
    "ISO-8859-1, '% UTF-8 \u00C3\u00A9 beside Latin-1 \u00E9|1|0|1'",
  })
  void isObeyedHoweverItWasSaved(String charset, String text) throws IOException {
    assertThat(assign(charset, text)).containsExactly(1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "'0|1|', 'line 3: the file ends after 2 entries, but the model has 3 LPs'",
    "'', 'line 1: the file ends after 0 entries'",
    "'0||1|0|1|', 'line 5: the model has only 3 LPs, but the file has 4 entries'",
    "'0|2|1', 'line 2: part 2 is out of range'",
    "'0|1|-1', 'line 3: expected one part number'",
    "'% simkit-partition 2|0|1|0', 'line 1: the file has format version 2'",
    "'0 1 0', 'line 1: expected one part number'",
    "'0|99999999999|1', 'line 2: expected one part number'",
  })
  void isRefusedNamingTheLine(String text, String message) {
    assertThatThrownBy(() -> assign("UTF-8", text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("parts.txt", message);
  }

  @Test
  void aMissingFileIsRefusedWhenOptionsAreChecked() {
    Map<String, String> options = Map.of("partition", folder.resolve("none.txt").toString());
    assertThatThrownBy(() -> Kernel.named("warp").checkOptions(options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("none.txt': there is none");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileOfOneCharacterIsRead(String charset) throws IOException {
    Path file = Files.writeString(folder.resolve("parts.txt"), "\uFEFF1", Charset.forName(charset));
    assertThat(PartitionFile.read(file.toString()).fit(1, 2)).containsExactly(1);
  }

  @Test
  void aByteThatIsNotUtf8IsRefusedOutsideAComment() {
    assertThatThrownBy(() -> assign("ISO-8859-1", "1|0\u00E9|1"))
        .hasMessageContainingAll("parts.txt", "line 2: expected one part number");
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aFileLargerThanAnyOtherInputIsRead() throws IOException {
    int lps = 70_000;
    Path file = folder.resolve("parts.txt");
    try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
      for (int lp = 0; lp < lps; lp++) {
        out.write(lp % 2 + " % " + "x".repeat(1000) + "\n");
      }
    }
    assertThat(Files.size(file)).isGreaterThan(64 << 20);
    assertThat(PartitionFile.read(file.toString()).fit(lps, 2)).startsWith(0, 1).endsWith(0, 1);
  }

  @Test
  void aFolderIsRefusedByName() {
    assertThatThrownBy(() -> PartitionFile.read(folder.toString()))
        .hasMessage("cannot read the partition file '" + folder + "': it is not a plain file");
  }

  private int[] assign(String charset, String text) throws IOException {
    Path file = folder.resolve("parts.txt");
    Files.writeString(file, text.replace('|', '\n'), Charset.forName(charset));
    return Models.partitioning(file.toString()).assign(Models.profile(Models.tickers(1, 1, 1)), 2);
  }
}
