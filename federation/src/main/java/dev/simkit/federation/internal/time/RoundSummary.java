package dev.simkit.federation.internal.time;

import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.federation.internal.wire.FrameWriter;
import dev.simkit.kernels.internal.sync.VirtualTime;
import java.util.Arrays;

/**
 * What some of the processes contribute to a round.
 *
 * @param earliest the earliest virtual time of any event that they hold, or have sent since the
 *     last round
 * @param maxPending the most events pending in any one of them
 * @param ahead whether any has run events later than the last bound
 * @param framesTo how many frames they have sent to each rank since the last round
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record RoundSummary(VirtualTime earliest, long maxPending, boolean ahead, long[] framesTo) {
  RoundSummary plus(RoundSummary other) {
    long[] sum = new long[framesTo.length];
    Arrays.setAll(sum, rank -> framesTo[rank] + other.framesTo[rank]);
    return new RoundSummary(
        earliest.isBefore(other.earliest.time(), other.earliest.depth())
            ? earliest
            : other.earliest,
        Math.max(maxPending, other.maxPending),
        ahead || other.ahead,
        sum);
  }

  FrameWriter writeTo(FrameWriter out) {
    out.putLong(earliest.time()).putInt(earliest.depth()).putLong(maxPending).putFlag(ahead);
    for (long frames : framesTo) {
      out.putLong(frames);
    }
    return out;
  }

  static RoundSummary read(FrameReader in, int processes) {
    RoundSummary summary =
        new RoundSummary(
            new VirtualTime(in.getLong(), in.getInt()),
            in.getLong(),
            in.getFlag(),
            new long[processes]);
    Arrays.setAll(summary.framesTo, rank -> in.getLong());
    return summary;
  }
}
