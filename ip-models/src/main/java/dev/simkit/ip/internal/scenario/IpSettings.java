package dev.simkit.ip.internal.scenario;

import dev.simkit.api.InputException;
import dev.simkit.api.Quantity;
import dev.simkit.api.Tick;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpHeader;
import java.math.BigDecimal;

/** The settings that several scenarios have, with their defaults and limits. */
final class IpSettings {
  private static final long MAX_DURATION_TICKS = 3_600 * Tick.PICOSECOND.perSecond();
  private static final int MAX_PACKET_BYTES = TcpConfig.MAX_SEGMENT_BYTES + TcpHeader.BYTES;

  private IpSettings() {}

  static double bandwidth(Settings settings, String defaultValue) {
    double bitsPerSecond = settings.rate("bandwidth", defaultValue);
    if (bitsPerSecond < 1) {
      throw new InputException("bandwidth: must be at least 1bps");
    }
    return bitsPerSecond;
  }

  static long delay(Settings settings, String defaultValue) {
    return duration(settings, "delay", defaultValue, 0);
  }

  static long interval(Settings settings, String defaultValue) {
    return duration(settings, "interval", defaultValue, 1);
  }

  /** Returns the bound on the random time by which each flow's start is put off. */
  static long stagger(Settings settings) {
    return duration(settings, "stagger", "0s", 0);
  }

  static int queue(Settings settings) {
    return settings.integer("queue", 50, 1, 1_000_000);
  }

  static HopWork work(Settings settings, HopWork defaults) {
    int receiveSteps = settings.integer("work", defaults.receiveSteps(), 0, HopWork.MAX_STEPS);
    int sendSteps = settings.integer("send-work", defaults.sendSteps(), 0, HopWork.MAX_STEPS);
    return new HopWork(sendSteps, receiveSteps);
  }

  /** Returns the size of a packet on the wire, which for TCP must leave room for some payload. */
  static int packetBytes(Settings settings, int defaultValue, boolean tcp) {
    return (int) bytes(settings, defaultValue, tcp ? TcpHeader.BYTES + 1 : 1, MAX_PACKET_BYTES);
  }

  /** Returns {@code bytes}, given as a plain number or with a unit such as {@code MB}. */
  static long bytes(Settings settings, long defaultValue, long min, long max) {
    return settings.get("bytes", Long.toString(defaultValue), text -> parseBytes(text, min, max));
  }

  /** Returns TCP's parameters, with socket buffers of {@code window} segments. */
  static TcpConfig window(Settings settings, int segmentBytes) {
    int segments = settings.integer("window", 20, 1, TcpConfig.MAX_BUFFER_BYTES / segmentBytes);
    return TcpConfig.of(segmentBytes, segments * segmentBytes);
  }

  private static long duration(Settings settings, String key, String defaultValue, long min) {
    long ticks = settings.duration(key, defaultValue);
    if (ticks < min || ticks > MAX_DURATION_TICKS) {
      throw new InputException(key + ": must be from " + Tick.PICOSECOND.format(min) + " to 1h");
    }
    return ticks;
  }

  private static long parseBytes(String text, long min, long max) {
    BigDecimal bytes =
        text.matches("-?\\d{1,40}") ? new BigDecimal(text) : Quantity.SIZE.parse(text);
    if (bytes.stripTrailingZeros().scale() > 0
        || bytes.compareTo(BigDecimal.valueOf(min)) < 0
        || bytes.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new InputException(
          "'" + text + "' is not a whole number of bytes from " + min + " to " + max);
    }
    return bytes.longValueExact();
  }
}
