package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Streams a capture's bytes to the reader of its format, and collects the packets found. */
final class CaptureInput {
  /** Enough for the most packets of a trace, each a whole Ethernet frame. */
  private static final long MAX_BYTES = 4L << 30;

  /** Twice the most that Linux hands to a network card at once. More is a sign of damage. */
  private static final int MAX_LENGTH = 1 << 20;

  private final String file;
  private final InputStream in;
  private final List<Packet> packets = new ArrayList<>();
  private ByteOrder order = ByteOrder.BIG_ENDIAN;
  private long position;
  private long recordStart;
  private BigDecimal firstSeconds = BigDecimal.ZERO;
  private int captured;
  private int outOfOrder;
  private int oversized;

  /** Reads one format, and throws {@link EOFException} if the file ends within a record. */
  interface Reader {
    void read(CaptureInput input) throws IOException;
  }

  private record Packet(long ticks, int bytes) {}

  /** Takes a stream that supports {@link InputStream#mark}. */
  CaptureInput(String file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  TrafficTrace readWith(Reader reader, Consumer<String> warn) throws IOException {
    String cutShort = "";
    try {
      reader.read(this);
    } catch (EOFException e) { // As when the program that captured was killed.
      cutShort = "it is cut short in the record at byte " + recordStart;
    }
    if (captured < 2) {
      throw error(
          "a trace needs at least two packets, and this has %s%s"
              .formatted(captured, cutShort.isEmpty() ? "" : ": " + cutShort));
    }
    packets.sort(Comparator.comparingLong(Packet::ticks));
    TrafficTrace trace =
        new TrafficTrace(
            packets.stream().mapToInt(Packet::bytes).toArray(),
            packets.stream().mapToLong(Packet::ticks).toArray());
    if (trace.spanTicks() == 0) {
      throw error("all its packets have the same time");
    }
    if (!cutShort.isEmpty()) {
      warn.accept("%s: %s; the %s packets before it are used".formatted(file, cutShort, captured));
    }
    if (outOfOrder > 0) {
      warn.accept(
          "%s: its packets are sent in order of time, which goes back at %s of the %s"
              .formatted(file, outOfOrder, captured));
    }
    if (oversized > 0) {
      warn.accept(
          "%s: packets of over %s bytes (%s of the %s) are sent in pieces"
              .formatted(file, TrafficTrace.MAX_PACKET_BYTES, oversized, captured));
    }
    return trace;
  }

  void setOrder(ByteOrder order) {
    this.order = order;
  }

  /** Begins a record, or returns false at the end of the file. */
  boolean nextRecord() throws IOException {
    recordStart = position;
    in.mark(1);
    boolean more = in.read() >= 0;
    in.reset();
    return more;
  }

  /** Returns how many bytes of the current record have been read. */
  long positionInRecord() {
    return position - recordStart;
  }

  /** Returns the next few bytes, to be read in the file's byte order. */
  ByteBuffer read(int count) throws IOException {
    advance(count);
    byte[] bytes = new byte[count];
    if (in.readNBytes(bytes, 0, count) < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  void skip(long count) throws IOException {
    advance(count);
    in.skipNBytes(count);
  }

  /** Refuses lengths that no packet has. Call it before relying on them. */
  void checkLengths(long capturedBytes, long originalBytes) {
    if (originalBytes > MAX_LENGTH || capturedBytes > originalBytes) {
      throw damaged("holds %s bytes of a packet of %s".formatted(capturedBytes, originalBytes));
    }
  }

  void add(BigDecimal seconds, int originalBytes) {
    if (captured++ == 0) {
      firstSeconds = seconds;
    }
    BigDecimal since = seconds.subtract(firstSeconds);
    if (TrafficTrace.isTooFar(since)) {
      throw error("the time of packet " + captured + " is over 1000000s from the first");
    }
    long ticks = TrafficTrace.toTicks(since);
    outOfOrder += !packets.isEmpty() && ticks < packets.get(packets.size() - 1).ticks ? 1 : 0;
    oversized += originalBytes > TrafficTrace.MAX_PACKET_BYTES ? 1 : 0;
    int left = originalBytes;
    do {
      packets.add(new Packet(ticks, Math.min(left, TrafficTrace.MAX_PACKET_BYTES)));
      left -= TrafficTrace.MAX_PACKET_BYTES;
    } while (left > 0);
    if (packets.size() > TrafficTrace.MAX_ROWS) {
      throw error(
          "a trace has at most %s packets; 'editcap -c' divides a capture"
              .formatted(TrafficTrace.MAX_ROWS));
    }
  }

  /** Returns an error that says what the current record does, such as "is too short". */
  InputException damaged(String fault) {
    return error(
        "the file is damaged: the record at byte %s, after %s packets, %s"
            .formatted(recordStart, captured, fault));
  }

  InputException error(String message) {
    return new InputException(file + ": " + message);
  }

  private void advance(long count) {
    position += count;
    if (position > MAX_BYTES) {
      throw error(
          "a capture has at most %s GiB; 'editcap -s 64' drops the payloads, which are not needed"
              .formatted(MAX_BYTES >> 30));
    }
  }
}
