package dev.simkit.kernels.internal.check;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.ImmutabilityCache;
import dev.simkit.kernels.internal.state.LpState;
import dev.simkit.kernels.internal.state.StateRules;
import dev.simkit.kernels.internal.state.StateSaver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The event loop of a {@link ReplayCheck}. Each event runs, is undone and runs again, and then runs
 * on the LP's duplicate in the second build. All three results must be equal.
 */
final class ReplayLoop {
  private static final String AFTER_UNDO = "when undone and run again";
  private static final String IN_SECOND_BUILD = "in a second build of the model";

  private final Run run;
  private final Run secondBuild;
  private final BytecodeScan scan;
  private final ChangeDetector statics;
  private final RunPlan plan;
  private final Executor executor;
  private final Executor uncommitted;
  private final StateSaver saver;
  private final Calendar pending = new Calendar();
  private final ImmutabilityCache immutables = new ImmutabilityCache();
  private final HashOrderReverser reverser = new HashOrderReverser();
  private final PayloadTracker payloads = new PayloadTracker();
  private final long[] savedLpCore = new long[Lps.SAVED_WORDS];

  /** A class of LP and a kind of event: roughly, a path through the model's code. */
  private record Handler(Class<?> type, int kind) {}

  ReplayLoop(Run run, Run secondBuild, BytecodeScan scan, ChangeDetector statics) {
    this.run = run;
    this.secondBuild = secondBuild;
    this.scan = scan;
    this.statics = statics;
    plan = run.plan();
    executor = new Executor(plan);
    uncommitted = new Executor(plan);
    saver = new StateSaver(plan, false);
  }

  KernelOutcome run() {
    initialize();
    LpState[] states =
        Arrays.stream(run.lps()).map(lp -> new LpState(lp, saver)).toArray(LpState[]::new);
    ChangeDetector readOnly =
        new ChangeDetector(
            Snapshot.readOnlyData(
                Arrays.stream(run.lps()).map(lp -> Snapshot.ofState(lp, immutables))));
    run.startClock();
    secondBuild.startClock();
    while (hasNext()) {
      int slot = pending.poll();
      EventCopy event = pending.events().copy(slot);
      step(states[event.target()], slot, event);
      if (run.timeline.isPauseDue()) {
        run.timeline.stopBefore(event.time() + 1);
      }
      boolean last = !hasNext();
      readOnly
          .poll(last)
          .ifPresent(change -> fail(event, "changed what is marked @ReadOnly: " + change));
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
    StateRules.check(plan, run.lps(), true);
    scan.waitForClockTick(this);
    Arrays.stream(secondBuild.lps()).forEach(reverser::apply);
    secondBuild.initialize((block, index) -> addBySender(second, block.copy(index)));
    Optional<String> changed = statics.poll(true);
    for (int id = 0; id < run.lps().length; id++) {
      LpCore duplicate = secondBuild.lps()[id];
      HandlerResult one =
          new HandlerResult(
              Snapshot.ofState(run.lps()[id], immutables),
              first.getOrDefault(id, List.of()),
              List.of());
      HandlerResult other =
          new HandlerResult(
              Snapshot.ofState(duplicate, immutables),
              second.getOrDefault(id, List.of()),
              List.of());
      Optional<String> difference = one.difference(other, plan.model());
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
      reverser.apply(duplicate);
    }
    changed.ifPresent(
        change -> run.warn("a constructor or initialize() changed a static field: " + change));
  }

  private static void addBySender(Map<Integer, List<EventCopy>> bySender, EventCopy event) {
    bySender.computeIfAbsent(event.sender(), sender -> new ArrayList<>()).add(event);
  }

  private void step(LpState state, int slot, EventCopy event) {
    LpCore lp = state.lp();
    Journal journal = saver.journal();
    long start = journal.position();
    requirePayloadUnchanged(event, "got a payload that has changed since it was sent: ");
    Lps.save(lp, savedLpCore, 0);
    HandlerResult first = execute(uncommitted, lp, state, slot);
    requireStaticsUnchanged(event, false);
    requirePayloadUnchanged(event, "changed its payload: ");

    state.undo(journal, start, journal.position());
    Lps.restore(lp, savedLpCore, 0);
    scan.waitForClockTick(new Handler(lp.getClass(), event.kind()));
    HandlerResult second = execute(executor, lp, state, slot);
    journal.dropBefore(journal.position());
    first
        .difference(second, plan.model())
        .ifPresent(what -> failWithDifference(event, AFTER_UNDO, what + scan.explanation()));

    LpCore duplicate = secondBuild.lps()[event.target()];
    second
        .difference(execute(uncommitted, duplicate, null, slot), plan.model())
        .ifPresent(what -> failWithDifference(event, IN_SECOND_BUILD, what + explain(duplicate)));
    commit(event);
  }

  private HandlerResult execute(Executor runner, LpCore lp, @Nullable LpState state, int slot) {
    runner.outbox().truncate(0);
    runner.outputs().clear();
    runner.adopt(lp);
    boolean succeeded = runner.execute(lp, pending.events(), slot);
    try {
      if (state != null) {
        state.saveChanges(saver);
      }
    } catch (ModelException unsavable) {
      if (succeeded) {
        runner.fail(lp, unsavable);
      }
    }
    return HandlerResult.of(Snapshot.ofState(lp, immutables), runner);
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
    return reverser.explanation(duplicate) + scan.explanation();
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
