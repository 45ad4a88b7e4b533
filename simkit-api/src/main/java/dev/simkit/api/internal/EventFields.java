package dev.simkit.api.internal;

import dev.simkit.api.ModelException;
import org.jspecify.annotations.Nullable;

/** The fields of one event, for sending it to another process or receiving it. It is reused. */
public final class EventFields {
  public long time;
  public long rank;
  public long serial;
  public int target;
  public long a;
  public long b;
  public long c;

  /** 0 if there is no payload. */
  public int payloadHash;

  public @Nullable Object payload;

  private final CurrentEvent view = new CurrentEvent();

  public void read(EventBlock events, int index) {
    events.read(index, view);
    time = view.time;
    rank = view.rank;
    serial = view.serial;
    target = events.target(index);
    a = view.a;
    b = view.b;
    c = view.c;
    payloadHash = view.payloadHash;
    payload = payloadHash == 0 ? null : view.payload;
  }

  public void write(EventBlock events, int index) {
    events.write(index, time, rank, serial, target, a, b, c, Channels.NONE);
    if (payload != null) {
      events.attach(index, payload, payloadHash);
    }
  }

  /** Returns whether one LP could have sent this to another. */
  public boolean isWellFormed() {
    return (time | rank | serial | target) >= 0
        && time != EventKey.NEVER
        && (serial & EventKey.WAKE_UP) == 0
        && (payload == null) == (payloadHash == 0);
  }

  /**
   * Returns whether the payload has the hash that its sender found.
   *
   * @throws ModelException if it is not immutable
   */
  public boolean payloadMatchesHash() {
    return payload != null && PayloadHash.of(payload) == payloadHash;
  }
}
