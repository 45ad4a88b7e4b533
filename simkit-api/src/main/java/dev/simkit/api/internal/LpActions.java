package dev.simkit.api.internal;

import dev.simkit.api.Message;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a running LP can ask and do; the public classes of the API forward here. */
public final class LpActions {
  private LpActions() {}

  public static long now(LpCore lp) {
    return lp.executor().event.time;
  }

  public static long endTime(LpCore lp) {
    if (!lp.hasReadEndTime) {
      lp.hasReadEndTime = true;
    }
    return lp.executor().endTime;
  }

  public static int id(LpCore lp) {
    lp.executor();
    return lp.id;
  }

  public static RunPlan plan(LpCore lp) {
    return lp.executor().plan;
  }

  public static boolean warmedUp(LpCore lp) {
    Executor executor = lp.executor();
    return executor.event.time >= executor.warmUpTime;
  }

  public static long measuredTicks(LpCore lp) {
    Executor executor = lp.executor();
    return Math.max(0, executor.event.time - executor.warmUpTime);
  }

  public static SplitMix stream(LpCore lp) {
    return lp.stream;
  }

  /** Returns a delay drawn from a stream or, if it would end past the largest time, never. */
  public static long delayOrNever(SplitMix stream, long delayTicks) {
    LpCore lp = stream.owner;
    Executor executor = lp == null ? null : lp.executor;
    return executor != null && delayTicks >= EventKey.NEVER - executor.event.time
        ? EventKey.NEVER
        : delayTicks;
  }

  public static void send(LpCore lp, int to, long delayTicks, int kind, long a, long b, long c) {
    lp.executor().send(lp, to, delayTicks, 0, kind, a, b, c);
  }

  public static void send(
      LpCore lp,
      int to,
      long delayTicks,
      int priority,
      int kind,
      long a,
      long b,
      long c,
      @Nullable Object payload) {
    Executor executor = lp.executor();
    int hash = payload == null ? 0 : executor.hashOf(payload);
    if (payload != null && hash == 0) {
      send(lp, to, delayTicks, priority, kind, a, b, c, executor.frozen(payload));
      return;
    }
    int index = executor.send(lp, to, delayTicks, priority, kind, a, b, c);
    if (payload != null) {
      executor.attach(lp, index, payload, hash);
    }
  }

  /** Sends one event to each of some LPs in turn. The payload is checked and hashed only once. */
  public static void sendToEach(
      LpCore lp,
      int count,
      IntUnaryOperator receiver,
      long delayTicks,
      int priority,
      int kind,
      long a,
      long b,
      long c,
      @Nullable Object payload) {
    Executor executor = lp.executor();
    int hash = payload == null ? 0 : executor.hashOf(payload);
    if (payload != null && hash == 0) {
      sendToEach(
          lp, count, receiver, delayTicks, priority, kind, a, b, c, executor.frozen(payload));
      return;
    }
    for (int i = 0; i < count; i++) {
      int index = executor.send(lp, receiver.applyAsInt(i), delayTicks, priority, kind, a, b, c);
      if (payload != null) {
        executor.attach(lp, index, payload, hash);
      }
    }
  }

  /** Returns the reusable message of the thread that is running this LP. */
  public static Message message(LpCore lp, Supplier<Message> maker) {
    return lp.executor().message(maker);
  }

  public static boolean tracing(LpCore lp) {
    return lp.executor().tracing;
  }

  public static void trace(LpCore lp, String text) {
    Executor executor = lp.executor();
    if (executor.tracing) {
      executor.addOutput(lp, text, null);
    }
  }
}
