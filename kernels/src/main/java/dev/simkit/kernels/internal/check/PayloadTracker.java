package dev.simkit.kernels.internal.check;

import java.util.IdentityHashMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a snapshot of each payload in flight, taken when it was sent. A mutable payload may be sent
 * only if it is marked read-only, and the snapshot shows whether it changed all the same.
 */
final class PayloadTracker {
  private record InFlight(Snapshot asSent, int events) {}

  private final IdentityHashMap<Object, InFlight> inFlight = new IdentityHashMap<>();

  void sent(@Nullable Object payload) {
    if (payload != null) {
      inFlight.compute(
          payload,
          (same, known) ->
              known == null
                  ? new InFlight(Snapshot.ofPayload(same), 1)
                  : new InFlight(known.asSent, known.events + 1));
    }
  }

  void delivered(@Nullable Object payload) {
    inFlight.computeIfPresent(
        payload,
        (same, known) -> known.events == 1 ? null : new InFlight(known.asSent, known.events - 1));
  }

  Optional<String> change(@Nullable Object payload) {
    InFlight known = inFlight.get(payload);
    return payload == null || known == null
        ? Optional.empty()
        : known.asSent.difference(Snapshot.ofPayload(payload));
  }
}
