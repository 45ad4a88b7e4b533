package dev.simkit.networks.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tables whose columns or units are given. Keys are the time's column and unit, then the size's.
 */
class TableKeysTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private TrafficTrace read(String text, String keys) throws IOException {
    Path file = Files.writeString(folder.resolve("t.txt"), text.translateEscapes());
    String[] key = keys.split(" ", -1);
    return new TrafficTraceFile(file, TrafficTrace.Kind.PACKETS, key[0], key[1], key[2], key[3], 0)
        .read(warnings::add);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0\\t80\\t\\t1024\\t9\\n2\\t\\t53\\t2048\\t9 | 1 s 4 bytes
      t\\tudp\\tip.len\\tttl\\n0\\t\\t1024\\t9\\n2\\t\\t2048\\t9 | t s 3 bytes
      7\\t\\t0\\t\\t1024\\t\\t9\\n8\\t\\t2\\t\\t2048\\t\\t9 | 2 s 3 bytes
      7\\tI\\t\\t0\\t\\t1024\\n8\\tP\\t\\t2\\t\\t2048 | 3 s 4 bytes
      0\\t80\\t\\t1024\\n2\\t80\\t\\t2048 | 1 s 4 bytes
      0,1024,a,b,\\n2,2048,a,b,c | 1 s 2 bytes
      time (10 ms),Size (kBytes)\\n0,1\\n200,2 | auto 10ms auto KiB
      pts,size_kb\\n0,1\\n180000,2 | auto 1/90000s auto KiB
      at,sent,lost\\ns,bytes,bytes\\n0,1024,1\\n2,2048,1 | at auto sent auto
      """)
  void theKeysLeadToTheColumnsAndUnitsThatWereMeant(String text, String keys) throws IOException {
    TrafficTrace trace = read(text, keys);
    assertThat(IntStream.range(0, trace.size()).map(trace::bytes)).containsExactly(1024, 2048);
    assertThat(trace.spanTicks()).isEqualTo(Time.seconds(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      s,Size (kB)\\n0,1\\n1,2 | auto auto auto bytes | the heading 'Size (kB)' contradicts the unit 'bytes'
      s,size_kb\\n0,1\\n1,2 | auto auto auto bytes | the heading 'size_kb' contradicts
      time (min),bytes\\n0,1\\n1,2 | auto s auto auto | the heading 'time (min)' contradicts
      time (10 ms),bytes\\n0,1\\n1,2 | auto auto auto auto | the heading 'time (10 ms)' leaves in doubt the unit of column 1; give 'time-unit'
      s;kB\\n0;1.250\\n1;2.500 | auto auto auto auto | may mark decimals or thousands
      s,kB\\n0,1\\n1,-2 | auto auto auto auto | t.txt:3: the size '-2' is negative
      s\\tbytes\\tttl\\n0\\t50\\t9\\n1\\t\\t9\\n2\\t70\\t9 | auto auto auto auto | t.txt:3: the size is missing
      0.1,50,9\\n0.2,,9\\n0.3,40,9 | auto s auto bytes | the sizes may be in any of the columns [2, 3]
      s,bytes,\\n0,50,\\n1,1,500,\\n2,70, | auto auto auto auto | t.txt:3: this line has 4 values, where the others have 3
      0\\t80\\t\\t50\\t9\\n1\\t80\\t\\t70\\t9 | 1 s 4 bytes | 'size-column: 4' may or may not count the empty columns
      no,s,bytes\\n1,1,50\\n2,2,70\\nTotal,3,120 | auto auto auto auto | t.txt:4: this line sums up the others
      time_delta,len\\n0,50\\n0.5,70 | auto s auto bytes | 'time_delta' does not seem to be a time of arrival
      s,bytes/s\\n0,50\\n1,40 | auto auto auto bytes | 'bytes/s' does not seem to be a size to send
      s  tcp  udp  bytes\\n0  80        50\\n1       53   70 | 1 auto 3 auto | line 1 is not read as headings, as it does not fit the 3 columns
      """)
  void whatCouldBeMisreadIsRefused(String text, String keys, String message) {
    assertThatThrownBy(() -> read(text, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void paddingThatChangesLateInTheFileIsStillPadding() throws IOException {
    String text =
        IntStream.range(0, 1200)
            .mapToObj(row -> row + (row < 1100 ? "\t\t" : "\t") + "50\t9\n")
            .collect(Collectors.joining());
    assertThat(read(text, "1 ms 2 bytes").bytes(1199)).isEqualTo(50);
    assertThat(warnings)
        .singleElement()
        .asString()
        .endsWith("sizes from column 2 (first value 50) in bytes; a run of tabs counts as one");
  }
}
