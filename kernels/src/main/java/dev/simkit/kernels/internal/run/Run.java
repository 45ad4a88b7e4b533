package dev.simkit.kernels.internal.run;

import dev.simkit.api.ModelException;
import dev.simkit.api.Stretch;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.HeapRoom;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.KernelProbe;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.RunObserver;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.inspection.RunInspection;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.queue.EventSink;
import dev.simkit.kernels.internal.ticks.TickCheck;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a model, in the form in which kernels pass it on: its LPs, its pending events and its
 * time. A kernel takes the events, runs those before {@link Timeline#until}, and puts the rest
 * back.
 */
public final class Run {
  private static final int BUSIEST_SENDERS_NAMED = 3;
  private static final int LPS_BETWEEN_HEAP_CHECKS = 1_024;

  /** With its header, an array of this length fills a pair of cache lines. */
  private static final int PADDING_BYTES = 112;

  /** In a larger model two workers seldom write to neighbouring LPs at the same moment. */
  private static final int MOST_PADDED_LPS = 16_384;

  public final StretchLog log = new StretchLog();
  public final PendingEvents pending = new PendingEvents();

  /** The sends at or after the end time, if the run may be saved: a later end would need them. */
  public final PendingEvents pastEnd = new PendingEvents();

  public final Timeline timeline;
  public final Horizon horizon;
  private RunPlan plan;
  private final LpCore[] lps;
  private LpCore[] ownLps;
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean initialized;
  private Runnable afterInitialize = () -> {};
  private List<LpCore> alsoInspected = List.of();
  private @Nullable RunInspection inspection;
  private boolean muted;
  private boolean lostPastEnd;
  int lpInPhase = Integer.MAX_VALUE;
  @Nullable WorkerCountTuner tuner;

  @SuppressWarnings("UnusedVariable") // Stored only so that the compiler keeps the allocation.
  private byte @Nullable [] padding;

  public Run(RunPlan plan) {
    this(plan, null, false);
  }

  /** Builds every LP but keeps only some, as one process of a federation does. */
  public Run(RunPlan plan, Predicate<LpCore> keeps) {
    this(plan, keeps, false);
  }

  /**
   * Builds LPs with gaps between them. They are built before the partition is known, and neighbours
   * that go to different workers would share a cache line. The gaps last until the collector moves
   * the LPs.
   */
  public static Run padded(RunPlan plan) {
    return new Run(plan, null, plan.model().size() <= MOST_PADDED_LPS);
  }

  private Run(RunPlan plan, @Nullable Predicate<LpCore> keeps, boolean padded) {
    this.plan = plan;
    timeline = new Timeline(plan);
    horizon = new Horizon(plan.model().endRunDelayTicks());
    int size = plan.model().size();
    try {
      lps = build(size, keeps, padded);
    } catch (OutOfMemoryError e) {
      throw HeapRoom.refusal(size, e);
    }
    ownLps =
        keeps == null ? lps : Arrays.stream(lps).filter(Objects::nonNull).toArray(LpCore[]::new);
    TickCheck.require(plan.model(), ownLps);
    if (plan.warmUpTime() > 0 && plan.warmUpTime() >= plan.endTime()) {
      warn("the warm-up period lasts the whole run, so statistics record nothing");
    }
  }

  /** Returns the LPs by id. With no predicate all are kept, so all must fit the heap. */
  private LpCore[] build(int size, @Nullable Predicate<LpCore> keeps, boolean padded) {
    LpCore[] built = new LpCore[size];
    for (int id = 0; id < size; id++) {
      Interruption.check();
      if (keeps == null && id % LPS_BETWEEN_HEAP_CHECKS == 0) {
        HeapRoom.require((long) (size - id) * HeapRoom.LEAST_LP_BYTES, size);
      }
      LpCore lp = Lps.build(plan, id);
      if (keeps == null || keeps.test(lp)) {
        built[id] = lp;
        if (padded) {
          padding = new byte[PADDING_BYTES];
        }
      }
    }
    return built;
  }

  public RunPlan plan() {
    return plan;
  }

  /** Sets the threads and kernel options of the next stretch. */
  public void configure(int threads, Map<String, String> options) {
    plan = plan.with(threads, options);
  }

  /** Forgets how many workers have proved best, as the kernel or its options have changed. */
  public void forgetTuning() {
    tuner = null;
  }

  /** Drops the LPs of other processes, and their events. */
  public void retain(IntPredicate owns) {
    Arrays.setAll(lps, id -> owns.test(id) ? lps[id] : null);
    ownLps = Arrays.stream(lps).filter(Objects::nonNull).toArray(LpCore[]::new);
    pending.retain(owns);
    pastEnd.retain(owns);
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

  /** Returns whether nothing is left to run. */
  public boolean isFinished() {
    return initialized && (pending.size() == 0 || timeline.time() >= timeline.end());
  }

  /** Returns a hash of all the events that its LPs have had. Hashes of parts of a model add up. */
  public long historyHash() {
    return Arrays.stream(ownLps)
        .mapToLong(lp -> Hashing.extend(Lps.fingerprint(lp), Lps.id(lp)))
        .sum();
  }

  /** Initialises the LPs in order of id, hands over their sends, and returns how many. */
  public long initialize(EventSink sink) {
    Executor setUp = new Executor(plan);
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
    inspection =
        new RunInspection(
            alsoInspected.isEmpty()
                ? ownLps
                : Stream.concat(Arrays.stream(ownLps), alsoInspected.stream())
                    .toArray(LpCore[]::new));
    afterInitialize.run();
    initialized = true;
    return sent;
  }

  /** Sets a check that is the last step of initialising, wherever that happens. */
  public void checkWhenInitialized(Runnable check) {
    afterInitialize = check;
  }

  public boolean isInitialized() {
    return initialized;
  }

  /**
   * Returns what the model's code does, once the LPs are initialised. The run's own thread must be
   * the first to ask.
   */
  public ModelCode code() {
    return Objects.requireNonNull(inspection).finish();
  }

  /** Has the inspection read the code of some LPs that are not kept. */
  public void inspectAlso(List<LpCore> dropped) {
    alsoInspected = dropped;
  }

  /** Returns the inspection, once the LPs are initialised. */
  public Optional<RunInspection> inspection() {
    return Optional.ofNullable(inspection);
  }

  /** Returns the pending events as a list, to be run in place. New LPs are initialised first. */
  public EventList eventList(String kind, Supplier<EventList> maker) {
    EventList list = pending.asList(kind, maker);
    if (!initialized) {
      initialize(list);
    }
    return list;
  }

  /** Hands the pending events to a kernel, and returns how many. New LPs are initialised first. */
  public long takeEvents(EventSink sink) {
    return initialized ? pending.moveTo(sink) : initialize(sink);
  }

  /** Ends a sequential kernel's set-up; its first event comes next. */
  public void startClock() {
    startClock(KernelProbe.SEQUENTIAL);
  }

  /** Ends a kernel's set-up, and shows it to the run's observer, if there is one. */
  public void startClock(KernelProbe probe) {
    startClockAfter(() -> {});
    tellObserver(observer -> observer.stretchStarted(log.kernel(), probe));
  }

  private void tellObserver(Consumer<RunObserver> news) {
    RunObserver observer = plan.observer();
    if (observer != null) {
      news.accept(observer);
    }
  }

  /** Starts the clock after a last wait, in which the processes of a federation meet. */
  public void startClockAfter(Runnable barrier) {
    if (!log.isTicking()) {
      plan.beforeEvents().run();
      barrier.run();
      log.startClock();
    }
    timeline.startPeriod();
  }

  /** Records a stretch that has run up to {@link Timeline#until}, and put its other events back. */
  public void endStretch(KernelOutcome outcome) {
    long start = timeline.time();
    reach(timeline.until());
    log.add(outcome, start, timeline.time());
    tellObserver(RunObserver::stretchEnded);
  }

  public void startPilot() {
    log.startClock();
    tellObserver(observer -> observer.stretchStarted(Stretch.PILOT, KernelProbe.SEQUENTIAL));
    timeline.startPeriod();
  }

  /** Records a pilot that has run these events, and all those before a time. */
  public void endPilot(long events, long time) {
    long start = timeline.time();
    reach(time);
    log.addPilot(events, start, timeline.time());
    tellObserver(RunObserver::stretchEnded);
  }

  private void reach(long time) {
    // A run that had no end is over just after its last event.
    timeline.setTime(
        time != EventKey.NEVER ? time : Math.max(timeline.time(), lastEventTime().orElse(-1) + 1));
    timeline.aimAgain();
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
      if (output.endsRun()) {
        timeline.requestEnd(output);
      } else if (output.sentPastEnd() != null) {
        keepPastEnd(output.sentPastEnd());
      } else if (trace != null && !muted) {
        trace.accept(new TraceLine(output.time(), plan.model().name(output.lp()), output.text()));
      }
    }
    outputs.clear();
  }

  /** They may be half as many as the event limit. Beyond that, a later end needs the recipe. */
  public void keepPastEnd(EventCopy event) {
    if (pastEnd.size() >= plan.maxEvents() / 2) {
      losePastEnd();
    }
    if (!lostPastEnd) {
      pastEnd.add(event);
    }
  }

  public void losePastEnd() {
    lostPastEnd = true;
    pastEnd.clear();
  }

  public boolean hasLostPastEnd() {
    return lostPastEnd;
  }

  /** Drops trace lines from now on, or no longer: those before a checkpoint are already out. */
  public void mute(boolean dropsLines) {
    muted = dropsLines;
  }

  public void warn(String message) {
    warnings.add(message);
  }

  public List<String> warnings() {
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
