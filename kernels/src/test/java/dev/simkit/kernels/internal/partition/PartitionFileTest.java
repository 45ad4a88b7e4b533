package dev.simkit.kernels.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Kernel;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    "UTF-16LE, '1|0|1'",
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

  private int[] assign(String charset, String text) throws IOException {
    Path file = folder.resolve("parts.txt");
    Files.writeString(file, text.replace('|', '\n'), Charset.forName(charset));
    return Models.partitioning(file.toString()).assign(Models.profile(Models.tickers(1, 1, 1)), 2);
  }
}
