package dev.simkit.kernels.internal.check;

import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The LP's state, its sends and its output after one run of a handler. */
record HandlerResult(Snapshot state, List<EventCopy> sends, List<String> lines) {
  static HandlerResult of(Snapshot state, Executor executor) {
    Outbox outbox = executor.outbox();
    List<EventCopy> sends = new ArrayList<>();
    for (int i = 0; i < outbox.size(); i++) {
      sends.add(outbox.copy(i));
    }
    return new HandlerResult(state, sends, executor.outputs().stream().map(Output::text).toList());
  }

  Optional<String> difference(HandlerResult other, ModelDefinition model) {
    return state
        .difference(other.state)
        .or(() -> sendDifference(other.sends, model))
        .or(
            () ->
                lines.equals(other.lines)
                    ? Optional.empty()
                    : Optional.of("its trace and errors were " + lines + ", then " + other.lines));
  }

  private Optional<String> sendDifference(List<EventCopy> others, ModelDefinition model) {
    if (sends.equals(others)) {
      return Optional.empty();
    }
    if (sends.size() != others.size()) {
      return Optional.of("it sent " + sends.size() + " events, then " + others.size());
    }
    for (int i = 0; i < sends.size(); i++) {
      String name = "send " + (i + 1);
      Optional<String> difference =
          Snapshot.ofValue(name, Send.of(sends.get(i), model))
              .difference(Snapshot.ofValue(name, Send.of(others.get(i), model)));
      if (difference.isPresent()) {
        return difference;
      }
    }
    return Optional.empty();
  }

  /** A send, with the field names that a model's author knows, for use in messages. */
  record Send(
      String receiver,
      String time,
      int priority,
      int kind,
      long a,
      long b,
      long c,
      @Nullable Object payload) {
    static Send of(EventCopy event, ModelDefinition model) {
      return new Send(
          model.name(event.target()),
          model.tick().format(event.time()),
          event.priority(),
          event.kind(),
          event.a(),
          event.b(),
          event.c(),
          event.payload());
    }
  }
}
