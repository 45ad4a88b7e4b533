package dev.simkit.federation.internal;

import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.federation.internal.wire.FrameWriter;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * How the events ended, which all processes must know before their LPs report.
 *
 * @param interruptedRank the first of the ranks that were interrupted, if any was
 */
record RunEnd(OptionalLong lastEventTime, OptionalInt interruptedRank) {
  private static final int NONE = -1;

  static RunEnd agree(Collectives collectives, OptionalLong ownLastEventTime, boolean interrupted) {
    FrameWriter own = new FrameWriter().putLong(ownLastEventTime.orElse(NONE)).putFlag(interrupted);
    FrameReader decision = collectives.allReduce(own, RunEnd::combine);
    long last = decision.getLong();
    int rank = decision.getInt();
    return new RunEnd(
        last == NONE ? OptionalLong.empty() : OptionalLong.of(last),
        rank == NONE ? OptionalInt.empty() : OptionalInt.of(rank));
  }

  private static FrameWriter combine(List<FrameReader> frames) {
    long last = NONE;
    int rank = NONE;
    for (FrameReader in : frames) {
      last = Math.max(last, in.getLong());
      rank = in.getFlag() && rank == NONE ? in.sender() : rank;
    }
    return new FrameWriter().putLong(last).putInt(rank);
  }
}
