package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.kernels.internal.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the event that has just run must not run again while its sends stand. That would
 * make other objects for its payloads, and an LP that keeps one could tell it from the one sent.
 */
public record SentIdentity(Executor executor, Run run) {
  /** A deeper payload is taken to have identity, which costs only a copy of the LP. */
  private static final int MAX_NESTING = 8;

  /** Takes the event's own payload, which a second run would pass on just as the first did. */
  public boolean test(@Nullable Object received) {
    Outbox sends = executor.outbox();
    Object last = received;
    for (int i = 0; i < sends.size(); i++) {
      Object payload = sends.payload(i);
      if (payload != received && payload != last && showsIdentity(payload, 0)) {
        return true;
      }
      last = payload;
    }
    // A send past the end is kept for a later one. The event's outputs are the last in the list.
    List<Output> outputs = executor.outputs();
    for (int i = outputs.size() - 1; i >= 0 && outputs.get(i).time() == executor.time(); i--) {
      EventCopy late = outputs.get(i).sentPastEnd();
      if (late != null && showsIdentity(late.payload(), 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean showsIdentity(@Nullable Object value, int nesting) {
    if (value == null || value instanceof Enum) {
      return false;
    }
    ClassDescription type = ClassDescription.of(value);
    if (nesting > MAX_NESTING
        || !type.hasEquals()
        || run.code().identityUse(type.type).isPresent()) {
      return true;
    }
    if (type.kind == ClassDescription.Kind.VALUE) {
      return false;
    }
    if (type.isConstant || type.canChange) {
      return true; // It is read-only, and may be large.
    }
    for (Object part :
        type.objects.isEmpty() && type.adapter == null ? new Object[0] : type.partsOf(value)) {
      if (showsIdentity(part, nesting + 1)) {
        return true;
      }
    }
    return false;
  }
}
