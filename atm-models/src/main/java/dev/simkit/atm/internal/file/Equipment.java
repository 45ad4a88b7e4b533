package dev.simkit.atm.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.Quantity;
import dev.simkit.atm.internal.cell.Line;
import dev.simkit.atm.internal.network.Network;
import dev.simkit.atm.internal.switching.Buffering;
import dev.simkit.networks.internal.file.Fields;

/** Reads the keys of switches and links. */
final class Equipment {
  private static final int MAX_BUFFER_CELLS = 10_000_000;
  private static final double MAX_METRES = 1e9;

  /** Light in fibre: 5 microseconds a kilometre. */
  private static final double TICKS_PER_METRE = 5_000;

  private Equipment() {}

  static Network.Switch switchOf(String name, Fields fields) {
    int cells = (int) fields.count("buffer", 1, MAX_BUFFER_CELLS);
    Buffering buffering =
        new Buffering(
            cells,
            fields.choice("scheduling", Buffering.Scheduling.class),
            fields.choice("queueing", Buffering.Queueing.class),
            fields.choice("discard", Buffering.Discard.class),
            threshold(fields, "epd-threshold", cells),
            threshold(fields, "clp-threshold", cells));
    Network.Fabric fabric = fields.choice("type", Network.Fabric.class);
    int memory = (int) fields.count("memory", 1, MAX_BUFFER_CELLS);
    int fabricBuffer = (int) fields.count("fabric-buffer", 1, MAX_BUFFER_CELLS);
    return new Network.Switch(
        name,
        fabric,
        fields.duration("latency", 0),
        buffering,
        fabric == Network.Fabric.SHARED_MEMORY ? memory : fabricBuffer,
        fields.number("speed-up", 1, 32),
        fields.duration("signalling-time", 0),
        fields.share("booking-limit", 1_000));
  }

  /** Reads a link's rate and its delay or else its length, from keys with this prefix. */
  static Line line(Fields fields, String prefix) {
    long lengthTicks = fields.get(prefix + "length", Equipment::propagationTicks);
    String delay = prefix + "delay";
    return Line.of(
        fields.rate(prefix + "rate"),
        fields.isOtherThan("none", delay) ? fields.duration(delay, 0) : lengthTicks);
  }

  private static int threshold(Fields fields, String key, int cells) {
    return (int) Math.max(1, Math.round(fields.share(key, 1) * cells));
  }

  private static long propagationTicks(String length) {
    double metres = Quantity.DISTANCE.parse(length).doubleValue();
    if (metres > MAX_METRES) {
      throw new InputException("'" + length + "' must be at most 1000000km");
    }
    return Math.round(metres * TICKS_PER_METRE);
  }
}
