package dev.simkit.api.internal;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What an event does outside the model, held back until the event is committed: a trace line, a
 * failure, the request to end the run, or a send past the end time that a checkpoint will need.
 *
 * @param time the event's time; with rank and serial, its {@link EventKey}
 * @param lp the LP that processed the event
 * @param text the line, or the failure's message
 * @param failure what the LP threw, if this is a failure
 */
public record Output(
    long time,
    long rank,
    long serial,
    int lp,
    String text,
    @Nullable Throwable failure,
    boolean endsRun,
    @Nullable EventCopy sentPastEnd) {
  /** Event order. Lines of one event are equal, so a stable sort keeps them as written. */
  public static final Comparator<Output> ORDER =
      (x, y) -> EventKey.compare(x.time, x.rank, x.serial, y.time, y.rank, y.serial);

  /** Makes a trace line or a failure. */
  public Output(
      long time, long rank, long serial, int lp, String text, @Nullable Throwable failure) {
    this(time, rank, serial, lp, text, failure, false, null);
  }

  public static Output endOfRun(long time, long rank, long serial, int lp) {
    return new Output(time, rank, serial, lp, "the end of the run", null, true, null);
  }

  /** Returns the earlier of two, either of which may be absent. */
  public static @Nullable Output first(@Nullable Output one, @Nullable Output other) {
    return one == null || (other != null && ORDER.compare(other, one) < 0) ? other : one;
  }

  /** Returns whether it is a trace line or a failure. */
  public boolean isText() {
    return !endsRun && sentPastEnd == null;
  }

  public int depth() {
    return EventKey.depth(rank);
  }
}
