package dev.simkit.federation.internal;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Tick;
import java.util.function.Consumer;

/** An LP that does something once a second, from time 1. */
final class ScriptedLp extends Lp {
  @ReadOnly private final Consumer<ScriptedLp> action;

  private ScriptedLp(Consumer<ScriptedLp> action) {
    this.action = action;
  }

  static ScriptedLp idle() {
    return new ScriptedLp(lp -> {});
  }

  /** Returns LPs named {@code lp[i]}, with no channels yet. */
  static Model unconnected(int lps, Consumer<ScriptedLp> action) {
    Model model = new Model(Tick.SECOND);
    model.addAll("lp", lps, index -> new ScriptedLp(action));
    return model;
  }

  /** Returns LPs named {@code lp[i]} with a lookahead of a second between all. */
  static Model model(int lps, Consumer<ScriptedLp> action) {
    return unconnected(lps, action).channelsBetweenAll(1);
  }

  @Override
  protected void initialize() {
    send(self(), 1, 0);
  }

  @Override
  protected void process(Event event) {
    if (!event.hasPayload()) {
      send(self(), 1, 0);
      action.accept(this);
    }
  }

  boolean isAt(int lp, long time) {
    return self() == lp && now() == time;
  }

  void post(int to, Object payload) {
    message(0).payload(payload).send(to, 1);
  }
}
