package dev.simkit.networks.internal.trace;

import static dev.simkit.networks.internal.trace.CaptureBytes.MICROSECONDS;
import static dev.simkit.networks.internal.trace.CaptureBytes.MODIFIED;
import static dev.simkit.networks.internal.trace.CaptureBytes.NANOSECONDS;
import static dev.simkit.networks.internal.trace.CaptureBytes.pcap;
import static dev.simkit.networks.internal.trace.CaptureBytes.pcapng;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Time;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private TrafficTrace read(byte[] bytes) throws IOException {
    return read(bytes, TrafficTrace.Kind.PACKETS, "auto");
  }

  private TrafficTrace read(byte[] bytes, TrafficTrace.Kind kind, String unit) throws IOException {
    warnings.clear();
    Path file = Files.write(folder.resolve("c"), bytes);
    return new TrafficTraceFile(file, kind, "auto", unit, "auto", "auto", 0).read(warnings::add);
  }

  private static List<Integer> sizes(TrafficTrace trace) {
    return IntStream.range(0, trace.size()).mapToObj(trace::bytes).toList();
  }

  private static List<Long> gaps(TrafficTrace trace) {
    return IntStream.range(0, trace.size() - 1).mapToObj(trace::gapTicks).toList();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static CaptureBytes twoRecords() {
    return pcap(false, MICROSECONDS).record(1, 0, 60).record(2, 0, 70);
  }

  private static CaptureBytes twoBlocks() {
    return pcapng(true).plainInterface().packet(0, 0, 60).packet(0, 1_000_000, 70);
  }

  private void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBlockMayHoldMoreThanThePacketHad() throws IOException {
    CaptureBytes file = twoBlocks().paddedPacket(2_000_000, 5);
    assertThat(sizes(read(file.bytes()))).containsExactly(60, 70, 5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pcapGivesOriginalLengthsAndExactTimesPastTheYear2038(boolean bigEndian) throws IOException {
    for (int magic : List.of(MICROSECONDS, NANOSECONDS, MODIFIED)) {
      TrafficTrace trace =
          read(
              pcap(bigEndian, magic)
                  .record((1L << 31) - 1, 7, 1514)
                  .record(1L << 31, 8, 60)
                  .bytes());
      assertThat(sizes(trace)).containsExactly(1514, 60);
      assertThat(gaps(trace))
          .containsExactly(Time.seconds(1) + (magic == NANOSECONDS ? 1_000 : 1_000_000));
      assertThat(warnings).singleElement().asString().contains("2 packets of 1,574 bytes");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachSectionHasItsOwnByteOrderAndEachInterfaceItsOwnClock(boolean bigEndian)
      throws IOException {
    long start = 1_700_000_000;
    TrafficTrace trace =
        read(
            pcapng(bigEndian)
                .plainInterface()
                .clockedInterface(9, 0)
                .packet(0, start * 1_000_000, 100)
                .emptyBlock(5, 12)
                .obsoletePacket(1, start * 1_000_000_000 + 1, 200)
                .section(!bigEndian)
                .clockedInterface(0x80 | 10, start)
                .clockedInterface(10, -5)
                .packet(0, 512, 300)
                .packet(1, Long.parseUnsignedLong("17000000070000000000"), 400)
                .bytes());
    assertThat(sizes(trace)).containsExactly(100, 200, 300, 400);
    assertThat(gaps(trace)).containsExactly(1_000L, Time.millis(500) - 1_000, Time.millis(1500));
  }

  @Test
  void packetsOutOfOrderAreSortedWithTheirSizesAndTiesKeepTheirOrder() throws IOException {
    TrafficTrace trace = read(twoRecords().record(0, 0, 90).record(1, 0, 50).bytes());
    assertThat(sizes(trace)).containsExactly(90, 60, 50, 70);
    assertThat(gaps(trace)).containsExactly(Time.seconds(1), 0L, Time.seconds(1));
    assertThat(warnings.get(0)).endsWith("in order of time, which goes back at 1 of the 4");
  }

  @Test
  void anOversizedPacketKeepsAllItsBytes() throws IOException {
    assertThat(sizes(read(twoRecords().record(3, 0, 65_549).bytes())))
        .containsExactly(60, 70, 65_535, 14);
    assertThat(warnings.get(0)).endsWith("(1 of the 3) are sent in pieces");
  }

  @Test
  void aFileCutAnywhereInAPacketGivesThoseBeforeItAndAWarning() throws IOException {
    assertCutsWarn(twoRecords().bytes().length, twoRecords().record(3, 0, 80).bytes());
    assertCutsWarn(twoBlocks().bytes().length, twoBlocks().packet(0, 2_000_000, 80).bytes());
  }

  private void assertCutsWarn(int whole, byte[] bytes) throws IOException {
    for (int length = whole + 1; length < bytes.length; length++) {
      assertThat(sizes(read(Arrays.copyOf(bytes, length)))).containsExactly(60, 70);
      assertThat(warnings.get(0)).contains("cut short in the record at byte " + whole);
    }
  }

  @Test
  void gzipIsUnpackedAndItsDamageIsNoticed() throws IOException {
    byte[] table = gzip("s,bytes\n0,60\n1,70\n".getBytes(StandardCharsets.UTF_8));
    for (byte[] packed : List.of(table, gzip(twoRecords().bytes()), gzip(twoBlocks().bytes()))) {
      assertThat(sizes(read(packed))).containsExactly(60, 70);
      packed[packed.length - 6]++; // In the checksum
      assertRefused(packed, "this gzip file is damaged");
    }
    assertRefused(Arrays.copyOf(table, table.length - 9), "cut short");
  }

  @Test
  void whatCannotBeReplayedIsRefusedWithItsCause() {
    assertRefused(pcap(true, NANOSECONDS).bytes(), "at least two packets, and this has 0");
    assertRefused(
        twoRecords().record(3, 0, 5).bytes(), "after 2 packets, holds 18 bytes of a packet of 5");
    assertRefused(twoRecords().record(3, 2_000_000, 60).bytes(), "as the fraction of a second");
    assertRefused(twoRecords().record(2_000_000, 0, 60).bytes(), "packet 3 is over 1000000s");
    assertRefused(twoBlocks().section(true).packet(0, 5, 60).bytes(), "names interface 0");
    assertRefused(twoBlocks().emptyBlock(3, 4).bytes(), "simple packet blocks");
    assertRefused(twoBlocks().emptyBlock(6, 8).bytes(), "too short for its contents");
    assertRefused(twoBlocks().emptyBlock(9, 3).bytes(), "gives its length as 15");
    assertRefused(
        pcapng(true).plainInterface().packet(0, 5, 60).packet(0, 5, 60).bytes(), "the same time");
    assertRefused(HexFormat.of().parseHex("28b52ffd0000"), "compressed with zstd; unpack it");
    byte[] wrongEnd = twoBlocks().bytes();
    wrongEnd[wrongEnd.length - 1]++;
    assertRefused(wrongEnd, "does not end with the length");
    assertThatThrownBy(() -> read(twoBlocks().bytes(), TrafficTrace.Kind.VIDEO, "auto"))
        .hasMessageContaining("use the type packet-trace");
  }

  @Test
  void aUnitThatIsGivenChangesNothingAndGetsAWarning() throws IOException {
    assertThat(gaps(read(twoRecords().bytes(), TrafficTrace.Kind.PACKETS, "ms")))
        .containsExactly(Time.seconds(1));
    assertThat(warnings.get(0)).endsWith("do not apply to a pcap file");
  }
}
