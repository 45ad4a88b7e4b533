package dev.simkit.api.internal;

import dev.simkit.api.Event;
import dev.simkit.api.ModelException;
import org.jspecify.annotations.Nullable;

/** The reused view that an LP is handed: a copy of the event being processed. */
final class CurrentEvent extends Padded implements Event {
  long time;
  long rank = -1; // depth -1, so that a zero-delay send from initialize() has depth 0
  long serial;
  long a;
  long b;
  long c;
  int payloadHash;
  boolean stops; // it has ended the run or been aborted; until the executor has seen it
  boolean mayEndRun;
  @Nullable Object payload; // stale unless payloadHash is non-zero
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  @Override
  public long time() {
    return time;
  }

  @Override
  public int sender() {
    return EventKey.sender(rank);
  }

  @Override
  public int priority() {
    return EventKey.priority(rank);
  }

  @Override
  public int kind() {
    return EventKey.kind(serial);
  }

  @Override
  public long a() {
    return a;
  }

  @Override
  public long b() {
    return b;
  }

  @Override
  public long c() {
    return c;
  }

  @Override
  public boolean hasPayload() {
    return payloadHash != 0;
  }

  @Override
  public <T> T payload(Class<T> type) {
    if (!hasPayload() || payload == null) {
      throw new ModelException("the event has no payload");
    }
    return type.cast(payload);
  }

  @Override
  public void endRun() {
    if (!mayEndRun) {
      throw new ModelException(
          "it ended the run, which the model must first allow with Model.allowEndRun");
    }
    stops = true;
  }

  @Override
  public String toString() {
    return "kind " + kind() + ", a=" + a + ", b=" + b + ", c=" + c;
  }
}
