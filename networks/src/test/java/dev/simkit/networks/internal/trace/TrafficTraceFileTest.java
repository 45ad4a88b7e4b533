package dev.simkit.networks.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTraceFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seconds bytes\n0.5 100\n0.75 40\n2 1500",
        "time,size\ns,bytes\n0.5,100\n0.75,40\n2,1500",
        "time (s),bytes,remark\n0.5,100,\n0.75,40,late\n2,1500,",
        "Capture of 3 May\r\n\r\nTime [ms];Size [bits];\r\n500,0;800;\r\n;;\r\n750,0;313;\r\n2000,0;12000;\r\n",
        "# length (bytes)  time (us)\n  100  500000\n# a pause\n   40  750000\n 1500 2000000\n",
        "\uFEFFNo.\tTime\tLength\n[-]\t[s]\t[byte]\n1\t0,5\t100\n2\t0,75\t40\n3\t2\t1500\n",
        "\"No.\",\"time_s\",\"Bytes\",\"Info\"\n1,1700000000.5,100,\"a, b\"\n2,1700000000.75,40,c\n3,1700000002,1.5e3,d"
      })
  void everyWayOfSavingATableGivesTheSameTrace(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("t.txt"), text.translateEscapes());
    TrafficTrace trace =
        new TrafficTraceFile(file, TrafficTrace.Kind.PACKETS, "auto", "auto", "auto", "auto", 0)
            .read(warning -> {});
    assertThat(IntStream.range(0, trace.size()).map(trace::bytes)).containsExactly(100, 40, 1500);
    assertThat(List.of(trace.gapTicks(0), trace.gapTicks(1)))
        .containsExactly(Time.millis(250), Time.millis(1250));
  }
}
