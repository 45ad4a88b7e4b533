package dev.simkit.api.process;

import dev.simkit.api.Event;
import dev.simkit.api.ModelException;
import org.jspecify.annotations.Nullable;

/** A copy of an event, which steps may capture. The kernel reuses its own view for the next one. */
record ReceivedEvent(
    long time,
    int sender,
    int priority,
    int kind,
    long a,
    long b,
    long c,
    @Nullable Object content,
    Scheduler scheduler)
    implements Event {
  static ReceivedEvent copyOf(Event view, Scheduler scheduler) {
    return new ReceivedEvent(
        view.time(),
        view.sender(),
        view.priority(),
        view.kind(),
        view.a(),
        view.b(),
        view.c(),
        view.hasPayload() ? view.payload(Object.class) : null,
        scheduler);
  }

  @Override
  public boolean hasPayload() {
    return content != null;
  }

  @Override
  public <T> T payload(Class<T> type) {
    if (content == null) {
      throw new ModelException("the event has no payload");
    }
    return type.cast(content);
  }

  @Override
  public void endRun() {
    scheduler.endRun();
  }

  @Override
  public String toString() {
    return "kind " + kind + ", a=" + a + ", b=" + b + ", c=" + c;
  }
}
