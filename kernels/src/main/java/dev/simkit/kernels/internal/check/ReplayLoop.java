package dev.simkit.kernels.internal.check;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.internal.object.Values;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.SavingMethod;
import dev.simkit.kernels.internal.state.StateCopy;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.state.StateSaver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The event loop of a {@link ReplayCheck}. Each event runs, is undone and runs again, and then runs
 * on the LP's duplicate in the second build. All three results must be equal.
 */
final class ReplayLoop {
  private static final String AFTER_UNDO = "when undone and run again";
  private static final String IN_SECOND_BUILD = "in a second build of the model";

  private final Run run;
  private final Run secondBuild;
  private final Suspects suspects;
  private final ChangeDetector statics;
  private final RunPlan plan;
  private final Executor executor;
  private final Executor uncommitted;
  private final StateSaver saver;
  private final Calendar pending = new Calendar();
  private final Values values = new Values();
  private final HashOrderReverser reverser;
  private final PayloadTracker payloads = new PayloadTracker();
  private final EventBlock reversedEvent = new EventBlock(1);

  /** A class of LP and a kind of event: roughly, a path through the model's code. */
  private record Handler(Class<?> type, int kind) {}

  ReplayLoop(Run run, Run secondBuild, Suspects suspects, ChangeDetector statics) {
    this.run = run;
    this.secondBuild = secondBuild;
    this.suspects = suspects;
    this.statics = statics;
    reverser = new HashOrderReverser(suspects.code);
    plan = run.plan();
    executor = new Executor(plan);
    uncommitted = new Executor(plan);
    saver = new StateSaver(run, SavingMethod.PERIODIC);
  }

  KernelOutcome run() {
    initialize();
    Arrays.stream(run.lps()).forEach(saver::requireSavable);
    ChangeDetector readOnly =
        new ChangeDetector(
            Snapshot.readOnlyData(
                Arrays.stream(run.lps()).map(lp -> Snapshot.ofState(lp, values))));
    run.startClock();
    secondBuild.startClock();
    while (hasNext()) {
      int slot = pending.poll();
      EventCopy event = pending.events().copy(slot);
      step(slot, event);
      if (run.timeline.isPauseDue()) {
        run.timeline.stopBefore(event.time() + 1);
      }
      boolean last = !hasNext();
      readOnly
          .poll(last)
          .ifPresent(
              change ->
                  fail(
                      event,
                      "changed what is marked @ReadOnly: "
                          + change
                          + "; if that is only a cache, which threads may fill at once, also mark the field @Deterministic"));
      if (last) {
        requireStaticsUnchanged(event, true);
      }
      plan.progress().accept(event.time());
    }
    Optional.ofNullable(run.timeline.endRequest()).ifPresent(secondBuild.timeline::requestEnd);
    return new KernelOutcome(executor.events(), executor.events() + uncommitted.events(), Map.of());
  }

  private boolean hasNext() {
    return pending.size() > 0 && pending.events().time(pending.peek()) < run.timeline.until();
  }

  private void initialize() {
    Map<Integer, List<EventCopy>> first = new HashMap<>();
    Map<Integer, List<EventCopy>> second = new HashMap<>();
    run.initialize(
        (block, index) -> {
          addBySender(first, block.copy(index));
          enqueue(block, index);
        });

    StateRules.refuseSharing(run);
    suspects.waitForClockTick(this);
    Arrays.stream(secondBuild.lps()).forEach(reverser::reverseState);
    secondBuild.initialize((block, index) -> addBySender(second, block.copy(index)));

    Optional<String> changed = statics.poll(true);
    for (int id = 0; id < run.lps().length; id++) {
      LpCore duplicate = secondBuild.lps()[id];
      Optional<String> difference =
          atStart(run.lps()[id], first).difference(atStart(duplicate, second), plan.model());
      if (difference.isPresent()) {
        throw new ModelException(
            "%s, in its constructor or initialize(), differs %s: %s%s"
                .formatted(
                    plan.model().name(id),
                    IN_SECOND_BUILD,
                    difference.get(),
                    changed
                        .map(change -> "; a static field changed: " + change)
                        .orElseGet(() -> explain(duplicate))));
      }
      reverser.reverseState(duplicate);
    }
  }

  private HandlerResult atStart(LpCore lp, Map<Integer, List<EventCopy>> bySender) {
    List<EventCopy> sends = bySender.getOrDefault(Lps.id(lp), List.of());
    return new HandlerResult(Snapshot.ofState(lp, values), sends, List.of());
  }

  private static void addBySender(Map<Integer, List<EventCopy>> bySender, EventCopy event) {
    bySender.computeIfAbsent(event.sender(), sender -> new ArrayList<>()).add(event);
  }

  /** Takes an event through all its runs. An LP that is never rolled back has one fewer. */
  private void step(int slot, EventCopy event) {
    LpCore lp = run.lps()[event.target()];
    requirePayloadUnchanged(event, "got a payload that has changed since it was sent: ");
    HandlerResult first = StateSaver.mayRollBack(lp) ? runAndUndo(lp, slot, event) : null;
    HandlerResult second = execute(executor, lp, pending.events(), slot);
    if (first != null) {
      first
          .difference(second, plan.model())
          .ifPresent(what -> failWithDifference(event, AFTER_UNDO, what + suspects.explanation()));
    } else {
      requireNothingSharedChanged(event);
      suspects.waitForClockTick(new Handler(lp.getClass(), event.kind()));
    }
    LpCore duplicate = secondBuild.lps()[event.target()];
    reverser.reverse(event, duplicate).writeTo(reversedEvent, 0);
    second
        .difference(execute(uncommitted, duplicate, reversedEvent, 0), plan.model())
        .ifPresent(what -> failWithDifference(event, IN_SECOND_BUILD, what + explain(duplicate)));
    reverser.reverseOwnFields(duplicate);
    commit(event);
  }

  private HandlerResult runAndUndo(LpCore lp, int slot, EventCopy event) {
    StateCopy before = new StateCopy(lp, saver);
    HandlerResult result = execute(uncommitted, lp, pending.events(), slot);
    requireNothingSharedChanged(event);
    before.restore();
    suspects.waitForClockTick(new Handler(lp.getClass(), event.kind()));
    return result;
  }

  private void requireNothingSharedChanged(EventCopy event) {
    requireStaticsUnchanged(event, false);
    requirePayloadUnchanged(event, "changed its payload: ");
  }

  private HandlerResult execute(Executor runner, LpCore lp, EventBlock events, int slot) {
    runner.outbox().truncate(0);
    runner.outputs().clear();
    runner.adopt(lp);
    boolean succeeded = runner.execute(lp, events, slot);
    try {
      saver.requireSavable(lp);
    } catch (ModelException unsavable) {
      if (succeeded) {
        runner.fail(lp, unsavable);
      }
    }
    return HandlerResult.of(Snapshot.ofState(lp, values), runner);
  }

  private void commit(EventCopy event) {
    run.commitAll(executor.outputs());
    Outbox outbox = executor.outbox();
    for (int i = 0; i < outbox.size(); i++) {
      enqueue(outbox, i);
    }
    payloads.delivered(event.payload());
    if (pending.size() > plan.maxEvents()) {
      throw run.tooManyEvents();
    }
  }

  private void enqueue(EventBlock block, int index) {
    payloads.sent(block.copy(index).payload());
    pending.add(block, index);
  }

  private void requirePayloadUnchanged(EventCopy event, String fault) {
    payloads.change(event.payload()).ifPresent(change -> fail(event, fault + change));
  }

  private void requireStaticsUnchanged(EventCopy event, boolean force) {
    statics
        .poll(force)
        .ifPresent(
            change -> fail(event, "changed a static field: " + change + "; keep state in the LP"));
  }

  private String explain(LpCore duplicate) {
    return reverser.explanation(duplicate) + suspects.explanation();
  }

  private void failWithDifference(EventCopy event, String when, String what) {
    requireStaticsUnchanged(event, true);
    fail(event, "differs " + when + ": " + what);
  }

  private void fail(EventCopy event, String fault) {
    ModelDefinition model = plan.model();
    throw new ModelException(
        "%s, at %s on an event of kind %s from %s, %s"
            .formatted(
                model.name(event.target()),
                model.tick().format(event.time()),
                event.kind(),
                model.name(event.sender()),
                fault));
  }
}
