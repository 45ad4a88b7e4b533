package dev.simkit.federation.internal.time;

import dev.simkit.api.internal.Output;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.sync.StopStatus;
import dev.simkit.kernels.internal.sync.VirtualTime;
import java.util.Arrays;

/**
 * What some of the processes contribute to a round.
 *
 * @param earliest the earliest virtual time of any event that they hold, or have sent since the
 *     last round
 * @param maxPending the most events pending in any one of them
 * @param ahead whether any has run events later than the last bound
 * @param stop what they know about the end of the stretch
 * @param framesTo how many frames they have sent to each rank since the last round
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record RoundSummary(
    VirtualTime earliest, long maxPending, boolean ahead, StopStatus stop, long[] framesTo) {
  RoundSummary plus(RoundSummary other) {
    long[] sum = new long[framesTo.length];
    Arrays.setAll(sum, rank -> framesTo[rank] + other.framesTo[rank]);
    return new RoundSummary(
        earliest.isBefore(other.earliest.time(), other.earliest.depth())
            ? earliest
            : other.earliest,
        Math.max(maxPending, other.maxPending),
        ahead || other.ahead,
        stop.plus(other.stop.frozen(), other.stop.latestFinalTime(), other.stop.endRequest()),
        sum);
  }

  BinaryWriter writeTo(BinaryWriter out) {
    out.putLong(earliest.time()).putInt(earliest.depth()).putLong(maxPending).putFlag(ahead);
    Output request = stop.endRequest();
    out.putFlag(stop.frozen()).putLong(stop.latestFinalTime()).putFlag(request != null);
    if (request != null) {
      out.putLong(request.time())
          .putLong(request.rank())
          .putLong(request.serial())
          .putInt(request.lp());
    }
    for (long frames : framesTo) {
      out.putLong(frames);
    }
    return out;
  }

  static RoundSummary read(FrameReader in, int processes, int lps) {
    RoundSummary summary =
        new RoundSummary(
            new VirtualTime(in.getLong(), in.getInt()),
            in.getLong(),
            in.getFlag(),
            new StopStatus(
                in.getFlag(),
                in.getLong(),
                in.getFlag()
                    ? Output.endOfRun(in.getLong(), in.getLong(), in.getLong(), in.getIndex(lps))
                    : null),
            new long[processes]);
    Arrays.setAll(summary.framesTo, rank -> in.getLong());
    return summary;
  }
}
