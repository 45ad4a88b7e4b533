package dev.simkit.federation.internal;

import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.RunState;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * How a stretch has ended over all processes, which each must know before it goes on or reports.
 *
 * @param events those of the stretch
 * @param interruptedRank the first of the ranks that were interrupted, if any was
 */
record StretchEnd(
    long events, boolean hasPending, OptionalLong lastEventTime, OptionalInt interruptedRank) {
  private static final int NONE = -1;

  static StretchEnd agree(Collectives collectives, Run run, long ownEvents) {
    BinaryWriter own = new BinaryWriter().putLong(ownEvents).putFlag(run.pending.size() > 0);
    own.putLong(run.lastEventTime().orElse(NONE)).putFlag(collectives.mesh().wasInterrupted());
    FrameReader decision = collectives.allReduce(own, StretchEnd::combine);
    long events = decision.getLong();
    boolean hasPending = decision.getFlag();
    long last = decision.getLong();
    int rank = decision.getInt();
    return new StretchEnd(
        events,
        hasPending,
        last == NONE ? OptionalLong.empty() : OptionalLong.of(last),
        rank == NONE ? OptionalInt.empty() : OptionalInt.of(rank));
  }

  private static BinaryWriter combine(List<FrameReader> frames) {
    long events = 0;
    boolean hasPending = false;
    long last = NONE;
    int rank = NONE;
    for (FrameReader in : frames) {
      events += in.getLong();
      hasPending |= in.getFlag();
      last = Math.max(last, in.getLong());
      rank = in.getFlag() && rank == NONE ? in.sender() : rank;
    }
    return new BinaryWriter().putLong(events).putFlag(hasPending).putLong(last).putInt(rank);
  }

  RunState stateOf(Run run) {
    boolean finished = !hasPending || run.timeline.time() >= run.timeline.end();
    return new RunState(finished, interruptedRank.isPresent() && !finished, lastEventTime);
  }
}
