package dev.simkit.kernels.internal.partition;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import java.util.stream.IntStream;

/**
 * A short sequential run of fresh LPs, to see where the events are. Its budget is in events, not in
 * seconds, so its result is repeatable and its cost is bounded. Models start untypically, with call
 * set-up or slow start, so the first quarter to half of the events is left out of the load.
 */
final class Pilot extends SequentialLoop {
  private static final long MIN_EVENTS = 2_000;
  private static final long MIN_EVENTS_PER_LP = 100;
  private static final long MAX_EVENTS_PER_LP = 16_000;
  private static final long MAX_EVENTS = 4_000_000;

  /** Without channels only the weights of whole blocks matter, and a small sample shows those. */
  private static final long MAX_EVENTS_WITHOUT_CHANNELS = 40_000;

  /** Between its least and its most events, the pilot stops at this share of the whole run. */
  private static final double SHARE_OF_RUN = 1.0 / 40;

  /** The share while the rate of events is still rising, as the load is then far from typical. */
  private static final double SHARE_WHILE_RISING = 1.0 / 16;

  /** The rate counts as rising if it grew by this factor while the events doubled. */
  private static final double RISING = 1.15;

  /**
   * What a pilot found.
   *
   * @param events all that it ran, including those left out of the load
   * @param runEvents the events expected of the whole run; infinite if that has no end time
   */
  record Result(EventLoad load, long events, double runEvents) {}

  /** The counts up to a time. */
  private record Mark(EventLoad counts, long events, long time) {
    double rateSince(Mark earlier) {
      return earlier.rateUntil(events, time);
    }

    double rateUntil(long laterEvents, long laterTime) {
      return (double) (laterEvents - events) / (double) Math.max(1, laterTime - time);
    }
  }

  private final RunPlan plan;
  private final Calendar list;
  private final long[] lpEvents;
  private final long[] channelEvents;
  private long events;
  private long now;
  private boolean over;

  private Pilot(Run run, Calendar list) {
    super(run, list);
    this.list = list;
    plan = run.plan();
    lpEvents = new long[run.lps().length];
    channelEvents = new long[plan.channels().count()];
    try {
      run.initialize(list::add);
    } catch (ModelException e) {
      over = true; // The real run reports it, after its trace.
    }
  }

  static Result run(RunPlan plan) {
    return new Pilot(new Run(plan.silent()), new Calendar()).run();
  }

  private Result run() {
    long cap = channelEvents.length == 0 ? MAX_EVENTS_WITHOUT_CHANNELS : MAX_EVENTS;
    long most = Math.min(cap, MIN_EVENTS + MAX_EVENTS_PER_LP * lpEvents.length);
    long least = Math.min(most / 4, MIN_EVENTS + MIN_EVENTS_PER_LP * lpEvents.length);
    Mark start = mark();
    Mark older = start;
    Mark newer = start;
    double share = SHARE_WHILE_RISING;
    while (events < least || (events < most && events < share * runEvents(older))) {
      if (events >= 2 * newer.events && events >= least / 4) {
        Mark latest = mark();
        boolean rising = latest.rateSince(newer) > RISING * newer.rateSince(older);
        share = rising ? SHARE_WHILE_RISING : SHARE_OF_RUN;
        older = newer;
        newer = latest;
      }
      runInstants(most + most / 2);
      if (over) {
        return new Result(since(start), events, (double) events);
      }
    }
    return new Result(since(older), events, runEvents(older));
  }

  /**
   * Runs some events, and then the rest of their instant if the limit allows: simultaneous events
   * run in order of sender, so a part of them would be a biased sample.
   */
  private void runInstants(long limit) {
    try {
      int batch = (int) Math.min(BATCH, limit - events);
      do {
        Interruption.check();
        over = over || runBatch(batch) < batch || list.size() == 0;
        batch = 1;
      } while (!over && events < limit && list.events().time(list.peek()) == now);
    } catch (ModelException e) {
      over = true; // The real run reports it.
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

  /** Extrapolates the rate of events since a mark to the end time. */
  private double runEvents(Mark from) {
    if (plan.endTime() == EventKey.NEVER) {
      return Double.POSITIVE_INFINITY;
    }
    return (double) events + from.rateUntil(events, now) * (double) (plan.endTime() - now);
  }

  private Mark mark() {
    return new Mark(new EventLoad(lpEvents.clone(), channelEvents.clone(), 1), events, now);
  }

  private EventLoad since(Mark mark) {
    return new EventLoad(
        difference(lpEvents, mark.counts.lpEvents()),
        difference(channelEvents, mark.counts.channelEvents()),
        Math.max(1, now - mark.time));
  }

  private static long[] difference(long[] later, long[] earlier) {
    return IntStream.range(0, later.length).mapToLong(i -> later[i] - earlier[i]).toArray();
  }
}
