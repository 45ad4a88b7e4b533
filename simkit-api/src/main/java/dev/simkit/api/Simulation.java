package dev.simkit.api;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.Checker;
import dev.simkit.api.internal.CheckpointPlan;
import dev.simkit.api.internal.Cores;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.internal.PlanSource;
import dev.simkit.api.internal.RunPlan;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Sets up and starts runs of a model.
 *
 * <pre>{@code
 * Report report = Simulation.of(model).kernel("warp").threads(8).until(seconds(10)).run();
 * }</pre>
 *
 * <p>The kernel, its options and the threads decide only how fast the answer comes.
 */
public final class Simulation extends PlanSource {
  /** The most threads that a run may have. */
  public static final int MAX_THREADS = 1024;

  /**
   * The heap that a pending event needs: its 64 bytes and links, two and a half times over while
   * its list grows.
   */
  private static final long BYTES_PER_EVENT = 200;

  /** The heap set aside for everything but events. */
  private static final long RESERVED_BYTES = 12 << 20;

  private final Model model;
  private final Map<String, String> options = new LinkedHashMap<>();
  private String kernel = "cel";
  private int threads = Cores.ofThisProcess().usable();
  private long seed = 1;
  private long endTime;
  private long warmUpTime;
  private long maxEvents;
  private @Nullable Consumer<TraceLine> trace;
  private LongConsumer progress = time -> {};

  private Simulation(Model model) {
    this.model = model;
    this.endTime = model.endTime;
    this.warmUpTime = model.warmUpTime;
  }

  /** Starts with the sequential kernel, seed 1, and the model's end time and warm-up period. */
  public static Simulation of(Model model) {
    return new Simulation(model);
  }

  /** Picks a kernel by name, such as {@code cel}, {@code warp} or {@code wai}. */
  public Simulation kernel(String name) {
    kernel = Kernel.named(name).name();
    return this;
  }

  /** Sets the threads of a parallel kernel; by default, one for each processor. */
  public Simulation threads(int count) {
    RunPlan.checkThreads(count);
    threads = count;
    return this;
  }

  /** Sets the seed from which every LP's random stream is derived. */
  public Simulation seed(long value) {
    seed = value;
    return this;
  }

  /** Sets the end time: events before it run, and those at or after it do not. */
  public Simulation until(long endTicks) {
    endTime = checkTime("end time", endTicks);
    return this;
  }

  /** Sets the period at the start during which statistics record nothing. */
  public Simulation warmUp(long ticks) {
    warmUpTime = checkTime("warm-up period", ticks);
    return this;
  }

  /** Sets a kernel option, such as {@code event-list}. The run refuses one it does not know. */
  public Simulation option(String name, String value) {
    options.put(name, value);
    return this;
  }

  /**
   * Sets how many events may be pending before the model is taken to be running away. The default
   * is ten million plus 32 for each LP, or what fits the heap if that is less.
   */
  public Simulation maxEvents(long count) {
    if (count < 1) {
      throw new InputException("the event limit must be at least 1, but got " + count);
    }
    maxEvents = count;
    return this;
  }

  /**
   * Streams committed trace lines, in event order, to a consumer; one thread calls it at a time.
   */
  public Simulation trace(Consumer<TraceLine> consumer) {
    trace = consumer;
    return this;
  }

  /** Tells a listener, now and then and from one thread at a time, the time committed so far. */
  public Simulation progress(LongConsumer listener) {
    progress = listener;
    return this;
  }

  /**
   * Writes a checkpoint when the run ends or is interrupted. State that cannot be stored is refused
   * before the first event. So is a file that another run is writing, or that holds anything but a
   * checkpoint.
   */
  public Simulation checkpoint(Path file) {
    checkpoints = checkpoints.writing(file, 0);
    return this;
  }

  /**
   * Writes a checkpoint as {@link #checkpoint(Path)} does, and also at the start and after each
   * period of real time.
   */
  public Simulation checkpoint(Path file, Duration period) {
    if (period.isNegative() || period.isZero()) {
      throw new InputException("the time between checkpoints must be above zero");
    }
    // A century is as good as never, and leaves room to add the clock's reading.
    checkpoints =
        checkpoints.writing(
            file, Math.min(TimeUnit.NANOSECONDS.convert(period), TimeUnit.DAYS.toNanos(36_500)));
    return this;
  }

  /**
   * Goes on from a checkpoint, which it only reads. The model, seed and warm-up period must be
   * those of the run that wrote it; the kernel, the threads and the end time may differ. The trace
   * gets the lines after the checkpoint.
   */
  public Simulation resume(Path file) {
    checkpoints = checkpoints.resuming(file);
    return this;
  }

  /**
   * Builds the LPs and runs them. No thread outlives the call. If the calling thread is
   * interrupted, the run stops early with {@link StopReason#INTERRUPTED} and the results up to that
   * time, and the interrupt stays set.
   *
   * @throws InputException for a bad kernel option, or a checkpoint that cannot be resumed
   * @throws ModelException if the model is refused, or for the earliest committed event that threw
   */
  public Report run() {
    return Kernel.named(kernel).run(plan());
  }

  /**
   * Builds and initialises the LPs, and returns the run before its first event, or at the
   * checkpoint that it resumes.
   *
   * @throws InputException for a bad kernel option, or a checkpoint that cannot be resumed
   * @throws ModelException if the model is refused
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public PausedRun start() {
    return Kernel.named(kernel).start(plan().withCheckpoints(checkpoints, true));
  }

  /**
   * Tests that the model gives one answer, as {@code simkit check} does: runs every event, undoes
   * it, runs it again and compares, and then runs every kernel. This is far slower than a run, so
   * choose an early end time. The kernel, its options, the trace and checkpoints are not used.
   *
   * @return the report of the sequential run, with warnings about what looks doubtful but did no
   *     harm
   * @throws ModelException naming the first LP, event and field at fault
   */
  public Report check() {
    return Checker.find().check(plan().withCheckpoints(CheckpointPlan.NONE, false));
  }

  @Override
  protected RunPlan plan() {
    long heapBytes = Runtime.getRuntime().maxMemory();
    long fitting =
        Math.max(heapBytes / 4, heapBytes - RESERVED_BYTES - extraHeapBytes) / BYTES_PER_EVENT;
    long limit = maxEvents > 0 ? maxEvents : Math.min(fitting, 10_000_000 + 32L * model.size());
    long start = System.nanoTime();
    Channels channels = model.definition.channels();
    return new RunPlan(
        model.definition,
        channels,
        threads,
        seed,
        endTime,
        warmUpTime,
        limit,
        Collections.unmodifiableMap(new LinkedHashMap<>(options)),
        trace,
        progress,
        beforeEvents,
        observer,
        checkpoints,
        checkpoints.file() != null,
        buildNanos + System.nanoTime() - start);
  }

  static long checkTime(String what, long ticks) {
    if (ticks < 0) {
      throw new InputException("the " + what + " cannot be negative, but got " + ticks + " ticks");
    }
    return ticks;
  }
}
