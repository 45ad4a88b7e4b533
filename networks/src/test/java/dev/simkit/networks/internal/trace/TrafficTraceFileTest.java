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
        "\"No.\",\"time_s\",\"Bytes\",\"Info\"\n1,1700000000.5,100,\"a, b\"\n2,1700000000.75,40,c\n3,1700000002,1.5e3,d",
        // Empty cells
        "seconds\ttcp\tudp\tbytes\tttl\n0.5\t80\t\t100\t9\n0.75\t\t53\t40\t9\n2\t80\t\t1500\t9",
        "seconds\tudp\tbytes\tttl\n0.5\t\t100\t9\n0.75\t\t40\t9\n2\t\t1500\t9",
        "udp\tseconds\tbytes\n\t0.5\t100\n53\t0.75\t40\n\t2\t1500",
        "\tseconds\tudp\tbytes\n0\t0.5\t\t100\n1\t0.75\t\t40\n2\t2\t\t1500",
        "seconds tcp udp bytes ttl\n0.5 80  100 9\n0.75  53 40 9\n2 80  1500 9",
        "seconds port bytes\n0.5 80 100\n0.75  40\n2 80 1500",
        "seconds kind bytes\n0.5 \"\" 100\n0.75 \"a b\" 40\n2 \"\" 1500",
        "seconds,bytes,port\n0.5,100,80\n0.75,40,\n2,1500,80",
        "seconds\tbytes\tport\n0.5\t100\t80\n0.75\t40\t\n2\t1500\t80",
        "seconds;bytes;a;b;c\n0.5;100;x;y;\n0.75;40;x;y;z\n2;1500;x;y;z",
        "time,size,kind\ns,bytes,\n0.5,100,a\n0.75,40,b\n2,1500,c",
        "\"seconds\"\t\"udp\"\t\"bytes\"\n\"0.5\"\t\t\"100\"\n\"0.75\"\t\"53\"\t\"40\"\n\"2\"\t\t\"1500\"",
        // Padding
        "seconds\tbytes\n0.5\t\t100\n0.75\t\t40\n2\t\t1500",
        "seconds\t\tbytes\n0.5\t100\n0.75\t40\n2\t1500",
        "seconds\t\tbytes\tttl\n0.5\t\t100\t9\n0.7500000\t40\t9\n2\t\t1500\t9",
        "seconds\tbytes\n\t0.5\t100\n\t0.75\t40\n\t2\t1500",
        "time (s) bytes ttl\n0.5  100 9\n0.75  40 9\n2  1500 9",
        // Quotes
        "seconds,remark,bytes\n0.5,\"two\nlines\",100\n0.75,\"a \"\"b\"\", c\",40\n2,d,1500",
        "seconds,bytes,remark\n0.5,100,\"ends in a break\n\"\n0.75,40,b\n2,1500,c",
        "seconds,bytes,remark\n0.5,100,\"cut\n0.75,40,5\"\n2,1500,\"a\"b",
        // Units
        "time (milli seconds) size (k bytes)\n500 0.1\n750 0.04\n2000 1.5",
        "time,size\nuSec,kbit\n500000,0.8\n750000,0.32\n2000000,12",
        "# Run 2024-05-03\nseconds bytes\n0.5 100\n0.75 40\n2 1500",
        "time_delta (s),time (s),bytes/s,window_size,bytes\n0,0.5,1,5,100\n0.25,0.75,2,5,40\n1.25,2,3,5,1500"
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
