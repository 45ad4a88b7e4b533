package dev.simkit.kernels.contract;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Message;
import dev.simkit.api.Model;
import dev.simkit.api.RandomStream;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.Timer;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An LP whose behaviour is two lambdas. It reports how many events it saw, and its memo. */
final class Actor extends Lp {
  static final int MESSAGE = 0;
  static final int ALARM = 1;
  static final Consumer<Actor> WAITS = lp -> {};
  static final BiConsumer<Actor, Event> IGNORES = (lp, event) -> {};

  final Timer alarm = timer(ALARM);
  long seen;
  long memo;
  @ReadOnly private final Consumer<Actor> start;
  @ReadOnly private final BiConsumer<Actor, Event> handler;

  Actor(Consumer<Actor> start, BiConsumer<Actor, Event> handler) {
    this.start = start;
    this.handler = handler;
  }

  static Supplier<Actor> of(Consumer<Actor> start, BiConsumer<Actor, Event> handler) {
    return () -> new Actor(start, handler);
  }

  /** Returns a start that sends the LP one event. */
  static Consumer<Actor> wakesAt(long time) {
    return lp -> lp.post(lp.id(), time, 0);
  }

  /** Adds LPs that pass one token round, counting its hops in its first word. */
  static Model ring(Model model, int lps, long delay, long hops) {
    model.addAll(
        "ring",
        lps,
        index ->
            new Actor(
                index == 0 ? wakesAt(0) : WAITS,
                (lp, event) -> {
                  if (event.a() != (lp.seen - 1) * lps + index) {
                    throw new IllegalStateException("hop " + event.a() + " came out of turn");
                  }
                  if (event.a() + 1 < hops) {
                    lp.post((index + 1) % lps, delay, event.a() + 1);
                  }
                }));
    for (int lp = 0; lp < lps; lp++) {
      model.channel(lp, (lp + 1) % lps, delay);
    }
    return model;
  }

  int id() {
    return self();
  }

  long time() {
    return now();
  }

  void post(int to, long delay, long a) {
    send(to, delay, MESSAGE, a);
  }

  RandomStream stream() {
    return random();
  }

  Message draft() {
    return message(MESSAGE);
  }

  void say(Object text) {
    trace(String.valueOf(text));
  }

  @Override
  protected void initialize() {
    start.accept(this);
  }

  @Override
  protected void process(Event event) {
    seen++;
    handler.accept(this, event);
  }

  @Override
  protected void report(Results out) {
    out.count("seen", seen);
    out.count("memo", memo);
  }
}
