package dev.simkit.api.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.Results;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;

/** A kernel's access to LPs outside events: their life cycle and their built-in state. */
public final class Lps {
  /** The words that {@link #save} writes. */
  public static final int SAVED_WORDS = 4;

  private Lps() {}

  /** Makes an LP from its factory and gives it its identity and random stream. */
  public static LpCore build(RunPlan plan, int id) {
    try {
      LpCore lp = Objects.requireNonNull(plan.model().make(id));
      if (lp.id >= 0) {
        throw new ModelException("the factory must return a new LP every time");
      }
      if (lp.stream.state != 0) {
        throw new ModelException("it drew a random number in its constructor; use initialize()");
      }
      lp.id = id;
      lp.stream.owner = lp;
      lp.stream.seed(Hashing.extend(Hashing.scramble(plan.seed()), plan.model().name(id)));
      return lp;
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      throw ModelErrors.inPhase(plan, id, "its factory", e);
    }
  }

  /** Runs an LP's first phase, on an executor that has run no event. */
  public static void initialize(LpCore lp, Executor executor) {
    executor.adopt(lp);
    try {
      lp.initialize();
      executor.repeatAbort();
    } catch (RuntimeException | AssertionError e) {
      throw ModelErrors.inPhase(executor.plan, lp.id, "initialize()", e);
    }
    lp.started = true;
  }

  /** Runs an LP's last phase, with its clock at the given time. */
  public static void report(
      LpCore lp, Executor executor, long time, Results out, StatisticSink sink) {
    executor.adopt(lp);
    executor.event.time = time;
    long sends = sendCount(lp);
    try {
      for (Statistic statistic : lp.statistics) {
        statistic.report(out);
        statistic.contribute(lp.id, sink);
      }
      lp.report(out);
      if (sendCount(lp) != sends) {
        throw new ModelException("the run is over, so it cannot send or set a timer");
      }
    } catch (RuntimeException | AssertionError e) {
      throw ModelErrors.inPhase(executor.plan, lp.id, "report()", e);
    }
  }

  /** Loads the objects that every event uses into the cache. */
  public static long prefetch(LpCore lp) {
    // Either may straddle cache lines, so it reads near both ends of each.
    return lp.id + lp.tag + lp.stream.state + lp.stream.increment;
  }

  public static int id(LpCore lp) {
    return lp.id;
  }

  public static long fingerprint(LpCore lp) {
    return lp.fingerprint;
  }

  /** Returns the word that the running kernel keeps in the LP. */
  public static long tag(LpCore lp) {
    return lp.tag;
  }

  public static void setTag(LpCore lp, long tag) {
    lp.tag = tag;
  }

  /** Returns the time of the LP's last event, or -1. */
  public static long lastEventTime(LpCore lp) {
    return lp.lastEventTime;
  }

  public static long sendCount(LpCore lp) {
    return lp.sends & EventKey.MAX_SEND_COUNT;
  }

  /** Returns a count of the LP's events, for differences only. Another thread gets a stale one. */
  public static int activity(LpCore lp) {
    return lp.activity;
  }

  public static boolean hasReadEndTime(LpCore lp) {
    return lp.hasReadEndTime;
  }

  public static void setHasReadEndTime(LpCore lp, boolean hasRead) {
    lp.hasReadEndTime = hasRead;
  }

  /** Returns whether an event is a wake-up that one of this LP's timers could have sent. */
  public static boolean isWakeUpOf(LpCore lp, EventCopy event) {
    return event.sender() == lp.id && event.a() >= 0 && event.a() < lp.timers.length;
  }

  /** Forgets that the LP has sent past the end, and has its timers send what a later end needs. */
  public static void moveEnd(LpCore lp, Executor executor) {
    lp.sends &= Long.MAX_VALUE;
    for (TimerCore timer : lp.timers) {
      timer.sendNextWakeUp(executor);
    }
  }

  /** Returns whether, after a full run, the LP has left an event or a timer beyond the end. */
  public static boolean leftWorkPastEnd(LpCore lp) {
    boolean left = lp.sends < 0;
    for (TimerCore timer : lp.timers) {
      left |= timer.due() != EventKey.NEVER;
    }
    return left;
  }

  /** Visits the state that the LP has registered: its timers and statistics. */
  public static void forEachRegistered(LpCore lp, Consumer<Container> action) {
    Arrays.asList(lp.timers).forEach(action);
    Arrays.asList(lp.statistics).forEach(action);
  }

  /** Returns whether an object is this LP's own random stream. */
  public static boolean isStreamOf(LpCore lp, Object object) {
    return lp.stream == object;
  }

  /** Returns whether an object is any LP's own random stream, and not one that a model has made. */
  public static boolean isStreamOfAnLp(Object object) {
    return object instanceof SplitMix stream && stream.owner != null;
  }

  /** Copies out the state that every LP has. */
  public static void save(LpCore lp, long[] to, int at) {
    to[at] = lp.fingerprint;
    to[at + 1] = lp.lastEventTime;
    to[at + 2] = lp.sends;
    to[at + 3] = lp.stream.state;
  }

  /** Puts back what {@link #save} copied. */
  public static void restore(LpCore lp, long[] from, int at) {
    lp.fingerprint = from[at];
    lp.lastEventTime = from[at + 1];
    lp.sends = from[at + 2];
    lp.stream.state = from[at + 3];
  }
}
