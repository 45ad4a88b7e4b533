package dev.simkit.kernels.internal.run;

import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.RunPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** One run of a model: its LPs, its clock, and what becomes of its output. */
public final class Run {
  private static final int BUSIEST_SENDERS_NAMED = 3;

  private final long startNanos = System.nanoTime();
  private final RunPlan plan;
  private final LpCore[] lps;
  private final LpCore[] ownLps;
  private final Executor setUp;
  private final List<String> warnings = new ArrayList<>();
  private long firstEventNanos;
  int lpInPhase = Integer.MAX_VALUE;

  /** Takes an event from a block. */
  @FunctionalInterface
  public interface EventSink {
    void add(EventBlock source, int index);
  }

  public Run(RunPlan plan) {
    this(plan, id -> true);
  }

  /** Builds only some of the LPs, as one process of a federation does. */
  public Run(RunPlan plan, IntPredicate owns) {
    this.plan = plan;
    setUp = new Executor(plan);
    lps = new LpCore[plan.model().size()];
    int count = 0;
    for (int id = 0; id < lps.length; id++) {
      Interruption.check();
      if (owns.test(id)) {
        lps[id] = Lps.build(plan, id);
        count++;
      }
    }
    ownLps =
        count == lps.length
            ? lps
            : Arrays.stream(lps).filter(Objects::nonNull).toArray(LpCore[]::new);
    if (plan.warmUpTime() > 0 && plan.warmUpTime() >= plan.endTime()) {
      warn("the warm-up period lasts the whole run, so statistics record nothing");
    }
  }

  public RunPlan plan() {
    return plan;
  }

  /** Returns the LPs by id, with gaps for those of other processes; the array is not a copy. */
  public LpCore[] lps() {
    return lps;
  }

  /** Returns the LPs that were built, in order of id; the array is not a copy. */
  public LpCore[] ownLps() {
    return ownLps;
  }

  /**
   * Returns the LP that is being initialised or is reporting, or that failed in doing so; otherwise
   * the greatest int. It lets the output of several processes be merged in order of id.
   */
  public int lpInPhase() {
    return lpInPhase;
  }

  public OptionalLong lastEventTime() {
    return Arrays.stream(ownLps).mapToLong(Lps::lastEventTime).filter(time -> time >= 0).max();
  }

  /**
   * Runs the report phase of the LPs that were built, and returns their share of the report.
   *
   * @param last the time of the last event in the whole model
   */
  public Report report(
      String kernel, int threads, KernelOutcome outcome, double wallSeconds, OptionalLong last) {
    return new ResultCollector(this).report(kernel, threads, outcome, wallSeconds, last);
  }

  /** Initialises the LPs in order of id, hands over their sends, and returns how many. */
  public long initialize(EventSink sink) {
    Outbox outbox = setUp.outbox();
    long sent = 0;
    for (LpCore lp : ownLps) {
      Interruption.check();
      lpInPhase = Lps.id(lp);
      try {
        Lps.initialize(lp, setUp);
      } finally {
        commitAll(setUp.outputs());
      }
      for (int i = 0; i < outbox.size(); i++) {
        sink.add(outbox, i);
      }
      sent += outbox.size();
      outbox.truncate(0);
      if (sent > plan.maxEvents()) {
        throw tooManyEvents();
      }
    }
    lpInPhase = Integer.MAX_VALUE;
    return sent;
  }

  /** Ends the set-up; the first event comes next. */
  public void startClock() {
    plan.beforeEvents().run();
    firstEventNanos = System.nanoTime();
  }

  double setupSeconds() {
    return (double) (firstEventNanos - startNanos) / 1e9;
  }

  public long nanosSinceFirstEvent() {
    return System.nanoTime() - firstEventNanos;
  }

  /**
   * Writes and removes committed outputs, which must be in event order.
   *
   * @throws ModelException at the first that is a failure
   */
  public void commitAll(List<Output> outputs) {
    Consumer<TraceLine> trace = plan.trace();
    for (int i = 0; i < outputs.size(); i++) {
      Output output = outputs.get(i);
      if (output.failure() != null) {
        throw new ModelException(output.text(), output.failure());
      }
      if (trace != null) {
        trace.accept(new TraceLine(output.time(), plan.model().name(output.lp()), output.text()));
      }
    }
    outputs.clear();
  }

  public void warn(String message) {
    warnings.add(message);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the error for a model that has run away. No LP may be running. */
  public ModelException tooManyEvents() {
    String busiest =
        Arrays.stream(ownLps)
            .filter(lp -> Lps.sendCount(lp) > 0)
            .sorted(Comparator.comparingLong(Lps::sendCount).reversed())
            .limit(BUSIEST_SENDERS_NAMED)
            .map(lp -> plan.model().name(Lps.id(lp)) + " (" + Lps.sendCount(lp) + " sent)")
            .collect(Collectors.joining(", "));
    return new ModelException(
        "more events are pending than the event limit of %s; the busiest senders are %s; if that is intended, raise the limit (maxEvents) and the heap"
            .formatted(plan.maxEvents(), busiest));
  }
}
