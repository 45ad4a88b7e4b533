package dev.simkit.networks.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Holds every time and length against tshark, on made-up files and Wireshark's copies of them. */
@EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
@Timeout(300)
class WiresharkTest {
  private static final long START = 1_700_000_000;

  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(1);

  private record Frame(BigDecimal seconds, int bytes) {}

  @Test
  void bothFormatsAreReadAsTsharkReadsThem() throws IOException, InterruptedException {
    Files.write(folder.resolve("micro"), pcap(true, CaptureBytes.MICROSECONDS, 1_000_000));
    Files.write(folder.resolve("nano"), pcap(false, CaptureBytes.NANOSECONDS, 1_000_000_000));
    Files.write(folder.resolve("sections"), pcapng());
    run("editcap -F pcapng -a 3:remark -s 15 nano snapped");
    run("editcap -F modpcap micro modified");
    run("editcap -F nsecpcap micro widened");
    run("mergecap -I none -w merged micro nano");
    run("gzip merged");
    for (String name : "micro nano sections snapped modified widened merged.gz".split(" ", -1)) {
      assertAgrees(name);
    }
  }

  private byte[] pcap(boolean bigEndian, int magic, int unitsInSecond) {
    CaptureBytes file = CaptureBytes.pcap(bigEndian, magic);
    for (int i = 0; i < 200; i++) {
      file.record(START + i / 10, random.nextInt(unitsInSecond), random.nextInt(60, 9000));
    }
    return file.bytes();
  }

  /** The clocks' units are whole nanoseconds, which is as fine as tshark prints. */
  private byte[] pcapng() {
    long[] unitsInSecond = {1_000_000, 1_000_000_000, 1_000, 256};
    CaptureBytes file = CaptureBytes.pcapng(true);
    for (int section = 0; section < 2; section++) {
      if (section == 0) {
        file.plainInterface().clockedInterface(9, 0);
      } else {
        file.section(false).clockedInterface(3, 0).clockedInterface(0x88, 0);
      }
      for (int i = 0; i < 100; i++) {
        long units = unitsInSecond[2 * section + i % 2];
        file.packet(i % 2, START * units + random.nextLong(20 * units), random.nextInt(60, 9000));
      }
    }
    return file.bytes();
  }

  private void assertAgrees(String name) throws IOException, InterruptedException {
    List<Frame> frames =
        run("tshark -n -T fields -e frame.time_epoch -e frame.len -r " + name).stream()
            .map(line -> line.split("\t", -1))
            .map(cells -> new Frame(new BigDecimal(cells[0]), Integer.parseInt(cells[1])))
            .sorted(Comparator.comparing(Frame::seconds))
            .toList();
    TrafficTrace trace =
        new TrafficTraceFile(
                folder.resolve(name), TrafficTrace.Kind.PACKETS, "auto", "auto", "auto", "auto", 0)
            .read(warning -> {});
    List<Frame> read = new ArrayList<>();
    BigDecimal seconds = frames.get(0).seconds();
    for (int row = 0; row < trace.size(); row++) {
      read.add(new Frame(seconds, trace.bytes(row)));
      if (row + 1 < trace.size()) {
        seconds = seconds.add(BigDecimal.valueOf(trace.gapTicks(row), 12).setScale(9));
      }
    }
    assertThat(read).as(name).hasSizeGreaterThanOrEqualTo(200).isEqualTo(frames);
  }

  private List<String> run(String command) throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process;
    try {
      process =
          new ProcessBuilder(command.split(" ", -1))
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
    } catch (IOException notInstalled) {
      return abort("a program is not installed: " + command);
    }
    try {
      int code = process.waitFor();
      assertThat(code).as("%s%n%s", command, Files.readString(err)).isZero();
      return Files.readAllLines(out);
    } finally {
      process.destroyForcibly();
    }
  }
}
