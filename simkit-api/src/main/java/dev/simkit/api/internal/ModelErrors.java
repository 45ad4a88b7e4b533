package dev.simkit.api.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;

/** The messages for a model's mistakes, kept off the event path. */
final class ModelErrors {
  private static final String ADD_LPS_FIRST =
      "add every LP before the run, and let a spare one wait for its first event";

  private ModelErrors() {}

  static ModelException addedDuringRun(String name) {
    return new ModelException(
        "the LP '" + name + "' cannot be added during a run; " + ADD_LPS_FIRST);
  }

  static ModelException badSend(
      RunPlan plan, int from, int to, long now, long delayTicks, long lookaheadTicks) {
    ModelDefinition model = plan.model();
    int lps = plan.channels().lps();
    if (to >= lps && to < model.size()) {
      return new ModelException(
          "%s sent to %s, which was added after the run had begun; %s"
              .formatted(model.name(from), model.name(to), ADD_LPS_FIRST));
    }
    if (to < 0 || to >= lps) {
      return new ModelException(
          "%s sent to LP %s, but the ids run from 0 to %s"
              .formatted(model.name(from), to, lps - 1));
    }
    String send = model.name(from) + " sent to " + model.name(to);
    String delay = send + " with a delay of " + model.tick().format(delayTicks);
    if (delayTicks < 0) {
      String overflow =
          delayTicks < Long.MIN_VALUE / 2
              ? "; if a sum with a random delay has overflowed, add with Distribution.plus"
              : "";
      return new ModelException(delay + ", which is in the past" + overflow);
    }
    if (delayTicks != EventKey.NEVER && EventKey.later(now, delayTicks) == EventKey.NEVER) {
      return new ModelException(
          delay
              + ", which is past the largest time; use a longer Tick, or draw a random delay with Distribution.ticks, so that one as long as this never ends");
    }
    if (lookaheadTicks < 0) {
      return new ModelException(send + " on an undeclared channel; declare it with Model.channel");
    }
    return new ModelException(
        delay + ", below the declared lookahead of " + model.tick().format(lookaheadTicks));
  }

  static ModelException badKind(int kind) {
    return new ModelException("event kind " + kind + " is outside 0 to " + EventKey.MAX_KIND);
  }

  static ModelException badValue(String call, String statistic, double value) {
    return new ModelException(
        "%s on '%s' needs a number from -1e130 to 1e130, but got %s"
            .formatted(call, statistic, value));
  }

  static ModelException endlessLoop(RunPlan plan, int previous, int lp, int next) {
    ModelDefinition model = plan.model();
    return new ModelException(
        "a zero-delay loop passed the depth limit of %s: ... -> %s -> %s -> %s"
            .formatted(EventKey.MAX_DEPTH, model.name(previous), model.name(lp), model.name(next)));
  }

  static ModelException oneHandlerSentTooMany(RunPlan plan) {
    return new ModelException("it sent more than the event limit of " + plan.maxEvents());
  }

  static String inEvent(RunPlan plan, int lp, CurrentEvent event, Throwable cause) {
    ModelDefinition model = plan.model();
    return "%s failed at %s on an event from %s (%s): %s"
        .formatted(
            model.name(lp),
            model.tick().format(event.time),
            model.name(event.sender()),
            event,
            describe(cause));
  }

  static ModelException inPhase(RunPlan plan, int lp, String phase, Throwable cause) {
    return new ModelException(
        plan.model().name(lp) + " failed in " + phase + ": " + describe(cause), cause);
  }

  private static String describe(Throwable cause) {
    // The JIT drops the messages of exceptions that the JVM throws often, so they would vary.
    boolean fromJvm =
        cause instanceof NullPointerException
            || cause instanceof ArrayIndexOutOfBoundsException
            || cause instanceof ArithmeticException
            || cause instanceof ArrayStoreException
            || cause instanceof ClassCastException;
    if (fromJvm) {
      return cause.getClass().getName();
    }
    boolean ours = cause instanceof ModelException || cause instanceof InputException;
    return ours ? String.valueOf(cause.getMessage()) : cause.toString();
  }
}
