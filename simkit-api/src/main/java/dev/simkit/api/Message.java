package dev.simkit.api;

import dev.simkit.api.internal.LpActions;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An event under construction, from {@link Lp#message}. The kernel reuses the object: send it
 * before starting another, and never keep it. It may be sent more than once.
 */
public final class Message {
  // Padding as in Padded, which is internal: a thread rewrites this for every send.
  int gap;
  long pad0, pad1, pad2, pad3, pad4, pad5, pad6;

  private @Nullable Lp sender;
  private int kind;
  private int priority;
  private long a;
  private long b;
  private long c;
  private @Nullable Object payload;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  Message() {}

  Message start(Lp lp, int newKind) {
    sender = lp;
    kind = newKind;
    priority = 0;
    a = 0;
    b = 0;
    c = 0;
    payload = null;
    return this;
  }

  /** Sets the first word. */
  public Message a(long word) {
    a = word;
    return this;
  }

  /** Sets the second word. */
  public Message b(long word) {
    b = word;
    return this;
  }

  /** Sets the third word. */
  public Message c(long word) {
    c = word;
    return this;
  }

  /** Sets the priority, -128 to 127: among events of one time and depth, the lowest comes first. */
  public Message priority(int value) {
    priority = checkPriority(value);
    return this;
  }

  /**
   * Attaches an immutable value, usually a record of primitives, strings, enums, other records and
   * {@code List.of} lists. A JDK list that can change is sent as an unmodifiable copy; anything
   * else that can, such as an array, fails at the send.
   */
  public Message payload(Object value) {
    payload = value;
    return this;
  }

  /** Sends the event, under the same rules as {@link Lp#send(int, long, int, long, long, long)}. */
  public void send(int to, long delayTicks) {
    LpActions.send(
        Objects.requireNonNull(sender), to, delayTicks, priority, kind, a, b, c, payload);
  }

  /** Sends the event to each of some LPs, just as {@link #send} would to one after another. */
  public void sendToEach(int[] to, long delayTicks) {
    sendToEach(to.length, index -> to[index], delayTicks);
  }

  /** Sends the event to LPs with consecutive ids, such as those of {@link Model#addAll}. */
  public void sendToRange(int first, int count, long delayTicks) {
    if (count < 0) {
      throw new ModelException("cannot send to " + count + " LPs");
    }
    sendToEach(count, index -> first + index, delayTicks);
  }

  private void sendToEach(int count, IntUnaryOperator to, long delayTicks) {
    LpActions.sendToEach(
        Objects.requireNonNull(sender), count, to, delayTicks, priority, kind, a, b, c, payload);
  }

  static int checkPriority(int priority) {
    if (priority != (byte) priority) {
      throw new ModelException("priority " + priority + " is outside -128 to 127");
    }
    return priority;
  }
}
