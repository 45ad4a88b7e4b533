package dev.simkit.api.internal;

import org.jspecify.annotations.Nullable;

/**
 * An event taken out of its block, to be looked at or to go to another process.
 *
 * @param payloadHash 0 if there is no payload
 */
public record EventCopy(
    long time,
    long rank,
    long serial,
    int target,
    long a,
    long b,
    long c,
    int payloadHash,
    @Nullable Object payload) {
  public int sender() {
    return EventKey.sender(rank);
  }

  public int priority() {
    return EventKey.priority(rank);
  }

  public int kind() {
    return EventKey.kind(serial);
  }

  public EventCopy withPayload(Object value, int hash) {
    return new EventCopy(time, rank, serial, target, a, b, c, hash, value);
  }

  public void writeTo(EventBlock events, int index) {
    events.write(index, time, rank, serial, target, a, b, c, Channels.NONE);
    if (payload != null) {
      events.attach(index, payload, payloadHash);
    }
  }

  public boolean isWakeUp() {
    return (serial & EventKey.WAKE_UP) != 0;
  }

  /** Returns whether an LP could have sent this. */
  public boolean isWellFormed() {
    return (time | rank | serial | target) >= 0
        && time != EventKey.NEVER
        && (payload == null) == (payloadHash == 0);
  }
}
