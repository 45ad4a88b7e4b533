package dev.simkit.kernels.internal.check;

import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.object.Introspection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The LP's state, its sends and its output after one run of a handler. */
record HandlerResult(Snapshot state, List<EventCopy> sends, List<String> lines) {
  static HandlerResult of(Snapshot state, Executor executor) {
    Outbox outbox = executor.outbox();
    return new HandlerResult(
        state,
        IntStream.range(0, outbox.size()).mapToObj(outbox::copy).toList(),
        executor.outputs().stream().map(Output::text).toList());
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
    if (sends.size() != others.size()) {
      return Optional.of("it sent " + sends.size() + " events, then " + others.size());
    }
    for (int i = 0; i < sends.size(); i++) {
      EventCopy one = sends.get(i);
      EventCopy other = others.get(i);
      // Payloads are compared by their hashes, as equals may go by identity.
      if (!one.withPayload("", one.payloadHash())
          .equals(other.withPayload("", other.payloadHash()))) {
        String name = "send " + (i + 1);
        return Optional.of(
            Snapshot.ofPayload(Send.of(one, model))
                .difference(Snapshot.ofPayload(Send.of(other, model)))
                .map(
                    difference ->
                        name + difference.substring(Introspection.nameOf(Send.class).length()))
                .orElse(name + " differed"));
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
