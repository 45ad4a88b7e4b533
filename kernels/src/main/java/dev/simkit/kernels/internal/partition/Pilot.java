package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Outbox;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import java.util.stream.IntStream;

/**
 * The first stretch of a run, on one thread, which counts where the events are. Its budget is in
 * events and simulated time, not in seconds, so its result is repeatable and its cost is bounded.
 * Models start untypically, with call set-up or slow start, so the first quarter to half of the
 * events is left out of the load. If the run pauses first, the pilot goes on afterwards.
 */
final class Pilot {
  private static final long MIN_EVENTS = 2_000;
  private static final long MIN_EVENTS_PER_LP = 100;
  private static final long MAX_EVENTS_PER_LP = 16_000;
  private static final long MAX_EVENTS = 4_000_000;

  /** Without channels only the weights of whole blocks matter, and a small sample shows those. */
  private static final long MAX_EVENTS_WITHOUT_CHANNELS = 40_000;

  /** A run with no end time may drain at any moment, and a long pilot could take all of it. */
  private static final long MAX_EVENTS_WITHOUT_END = 100_000;

  /** Between its least and its most events, the pilot stops at this share of the whole run. */
  private static final double SHARE_OF_RUN = 1.0 / 40;

  /** The share while the rate of events is still rising, as the load is then far from typical. */
  private static final double SHARE_WHILE_RISING = 1.0 / 16;

  /** The rate counts as rising if it grew by this factor while the events doubled. */
  private static final double RISING = 1.15;

  /** A short run is left to its kernel after this part of its simulated time. */
  private static final int TIME_DIVISOR = 8;

  /** The counts up to a time. */
  private record Mark(EventLoad counts, long events, long time) {
    double rateSince(Mark earlier) {
      return earlier.rateUntil(events, time);
    }

    double rateUntil(long laterEvents, long laterTime) {
      return (double) (laterEvents - events) / (double) Math.max(1, laterTime - time);
    }
  }

  private final Run run;
  private final long[] lpEvents;
  private final long[] channelEvents;
  private final long most;
  private final long mostWithTies;
  private final long least;

  /** The time limit holds only after this many events, which give each LP a chance. */
  private final long fewest;

  private final long end;
  private final long timeLimit;
  private final Mark start;
  private Mark older;
  private Mark newer;
  private double share = SHARE_WHILE_RISING;
  private long events;
  private long now;
  private boolean done;

  /** Prepares one of at most so many events, which may or may not take most of a short run. */
  Pilot(Run run, long maxEvents, boolean leavesTime) {
    this.run = run;
    int lps = run.lps().length;
    lpEvents = new long[lps];
    channelEvents = new long[run.plan().channels().count()];
    long cap = channelEvents.length == 0 ? MAX_EVENTS_WITHOUT_CHANNELS : MAX_EVENTS;
    end = Math.min(run.plan().endTime(), run.plan().checkpoints().client().pauseTime());
    if (end == EventKey.NEVER) {
      cap = Math.min(cap, Math.max(MAX_EVENTS_WITHOUT_END, MIN_EVENTS_PER_LP * lps));
    }
    most = Math.min(maxEvents, Math.min(cap, MIN_EVENTS + MAX_EVENTS_PER_LP * lps));
    mostWithTies = Math.min(Math.min(maxEvents, MAX_EVENTS), most + most / 2);
    least = Math.min(Math.max(1, most / 4), MIN_EVENTS + MIN_EVENTS_PER_LP * lps);
    fewest = Math.min(Math.min(least, MIN_EVENTS), 2L * lps);
    now = run.timeline.time();
    timeLimit =
        leavesTime && end != EventKey.NEVER ? now + (end - now) / TIME_DIVISOR : EventKey.NEVER;
    start = mark();
    older = start;
    newer = start;
  }

  /** Runs until it has seen enough, the stretch ends, or a pause is due. */
  void advance() {
    Loop loop = newLoop();
    run.startPilot();
    long eventsBefore = events;
    while (wantsMore() && !loop.hasReachedEnd() && !run.timeline.isPauseDue()) {
      if (events >= 2 * newer.events && events >= least / 4) {
        Mark latest = mark();
        boolean rising = latest.rateSince(newer) > RISING * newer.rateSince(older);
        share = rising ? SHARE_WHILE_RISING : SHARE_OF_RUN;
        older = newer;
        newer = latest;
      }
      if (events >= fewest) {
        run.timeline.stopBefore(Math.max(timeLimit, now + 1));
      }
      loop.runInstants((events < fewest ? fewest : mostWithTies) - events);
    }
    double nanosPerEvent =
        (double) run.log.nanosOnClock() / (double) Math.max(1, events - eventsBefore);
    run.horizon.estimate(now - older.time, nanosPerEvent * (double) (events - older.events));
    run.endPilot(loop.events(), loop.hasReachedEnd() ? run.timeline.until() : loop.time());
    done =
        !wantsMore() || run.isFinished() || (events >= fewest && run.timeline.time() >= timeLimit);
  }

  /** Runs the rest of the present instant, for a pause that comes before any kernel. */
  void finishInstant() {
    Loop loop = newLoop();
    run.startPilot();
    run.timeline.stopBefore(now + 1);
    loop.runStretch();
    run.endPilot(loop.events(), Math.max(run.timeline.time(), run.timeline.until()));
  }

  private Loop newLoop() {
    return new Loop((Calendar) run.eventList("calendar", Calendar::new));
  }

  private boolean wantsMore() {
    return events < least || (events < most && events < share * expectedEvents());
  }

  boolean isDone() {
    return done;
  }

  /** Returns all that it has run, including what is left out of the load. */
  long events() {
    return events;
  }

  /**
   * Returns the events expected from the pilot's start to the run's end; infinite without an end.
   */
  double expectedEvents() {
    if (run.isFinished()) {
      return (double) events;
    }
    return end == EventKey.NEVER
        ? Double.POSITIVE_INFINITY
        : (double) events + older.rateUntil(events, now) * (double) (end - now);
  }

  EventLoad load() {
    Mark from = run.isFinished() || events < least ? start : older;
    return new EventLoad(
        difference(lpEvents, from.counts.lpEvents()),
        difference(channelEvents, from.counts.channelEvents()),
        Math.max(1, now - from.time));
  }

  private Mark mark() {
    return new Mark(new EventLoad(lpEvents.clone(), channelEvents.clone(), 1), events, now);
  }

  private static long[] difference(long[] later, long[] earlier) {
    return IntStream.range(0, later.length).mapToLong(i -> later[i] - earlier[i]).toArray();
  }

  private final class Loop extends SequentialLoop {
    private final Calendar list;

    Loop(Calendar list) {
      super(Pilot.this.run, list);
      this.list = list;
    }

    /**
     * Runs some events, and then the rest of their instant if the limit allows: simultaneous events
     * run in order of sender, so a part of them would be a biased sample.
     */
    void runInstants(long wanted) {
      runBatch((int) Math.min(BATCH, wanted));
      while (!hasReachedEnd() && events < mostWithTies && list.events().time(list.peek()) == now) {
        runBatch(1);
      }
    }

    @Override
    protected void observe(EventBlock block, int slot, Outbox sends) {
      now = block.time(slot);
      events++;
      lpEvents[block.target(slot)]++;
      for (int i = 0; i < sends.size(); i++) {
        if (sends.tag(i) != Channels.NONE) {
          channelEvents[(int) sends.tag(i)]++;
        }
      }
    }
  }
}
