package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.run.Run;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a run's load, and the partitions made from it. The pilot runs only if the
 * load is needed, and only once, whichever kernels follow.
 */
public final class ModelProfile {
  /** The kernel option that limits the pilot's events. */
  public static final String PILOT_OPTION = "pilot";

  /** A pilot that sees each LP often enough would take too long on larger models than these. */
  private static final int MAX_LPS_PILOTED = 250_000;

  private static final int MAX_LPS_WITHOUT_CHANNELS = 16_384;

  private final Supplier<RunPlan> plan;
  private final Supplier<@Nullable Run> toPilot;
  private final Map<Object, int[]> partitions = new HashMap<>();
  private final Map<String, Object> partitionStats = new LinkedHashMap<>();
  private @Nullable Pilot pilot;
  private @Nullable Repartitioner repartitioner;
  private boolean pilotIsOpen;
  private boolean leavesTime = true;
  private boolean mayPilot = true;
  private @Nullable EventLoad load;
  private double expectedEvents = Double.POSITIVE_INFINITY;

  /**
   * How far an optimistic kernel has found that it pays to run ahead, or {@link EventKey#NEVER}.
   */
  public long windowTicks = EventKey.NEVER;

  double partitionSeconds;
  double pilotSeconds;

  /** Makes the profile of a run, whose next stretch will be the pilot. */
  public ModelProfile(Run run) {
    this(run::plan, () -> run);
  }

  private ModelProfile(Supplier<RunPlan> plan, Supplier<@Nullable Run> toPilot) {
    this.plan = plan;
    this.toPilot = toPilot;
  }

  /** Makes one whose pilot runs LPs of its own, for an analysis that must see the first event. */
  public static ModelProfile ofAnotherBuild(RunPlan plan) {
    return new ModelProfile(() -> plan, () -> new Run(plan.silent()));
  }

  /** Makes one that guesses the load, for a model that no process holds whole. */
  public static ModelProfile withoutPilot(RunPlan plan) {
    return new ModelProfile(() -> plan, () -> null);
  }

  public static long readPilotLimit(Settings settings) {
    return settings.count(PILOT_OPTION, 6_000_000, 0, Long.MAX_VALUE);
  }

  public RunPlan plan() {
    return plan.get();
  }

  /** Returns what the pilot saw once the model had started up, or what has been measured since. */
  public EventLoad load() {
    if (load == null) {
      long limit = readPilotLimit(Settings.of(plan().options()));
      Run run = limit == 0 ? null : toPilot.get();
      if (run == null) {
        return EventLoad.uniform(plan().channels());
      }
      if (!isPiloted() || !mayPilot) {
        load = EventLoad.ofPending(run);
        return load;
      }
      pilot = new Pilot(run, limit, leavesTime);
      return advance(pilot);
    }
    return load;
  }

  /**
   * Lets the pilot take all of a short run, for a caller that would run that on one thread anyway.
   */
  public void allowWholeRun() {
    leavesTime = false;
  }

  /**
   * Rules out starting a pilot, which needs all LPs at one time and all output so far committed.
   */
  public void forgoPilot() {
    mayPilot = false;
  }

  /** Goes on with a pilot that a pause has cut short, and returns whether it is still not done. */
  public boolean continuePilot() {
    if (pilot != null && pilotIsOpen) {
      advance(pilot);
    }
    return pilotIsOpen;
  }

  /** Takes the run to the end of the instant in which a pilot has stopped, if one has run. */
  public void finishPilotInstant() {
    if (pilot != null) {
      pilot.finishInstant();
    }
  }

  /** Forgets what was made for another kernel or other options. A pilot ends with what it has. */
  public void forgetPartitions() {
    pilotIsOpen = false;
    partitions.clear();
    repartitioner = null;
    windowTicks = EventKey.NEVER;
  }

  Repartitioner repartitioner(Supplier<Repartitioner> maker) {
    if (repartitioner == null) {
      repartitioner = maker.get();
    }
    return repartitioner;
  }

  /** Replaces the automatic partition, and the load, with what has been measured. */
  void replacePartition(int parts, int[] partOf, EventLoad measured) {
    partitions.put(Partitioning.automatic().key(parts), partOf);
    load = measured;
  }

  /** Returns the partition that was made for a key, or makes it. */
  int[] partition(Object key, Supplier<int[]> maker) {
    int[] known = partitions.get(key);
    int[] partOf = known != null ? known : maker.get();
    partitions.put(key, partOf);
    return partOf;
  }

  /** Returns how many events the pilot expects of the whole run; infinite without an end time. */
  public double expectedEvents() {
    load();
    return expectedEvents;
  }

  public boolean hasPiloted() {
    return pilot != null;
  }

  public long pilotEvents() {
    return pilot == null ? 0 : pilot.events();
  }

  /** Adds the pilot's cost, and the last partition's cost and quality, to a kernel's figures. */
  public void addTo(Map<String, Object> stats) {
    stats.put("pilotEvents", pilotEvents());
    stats.put("pilotSeconds", pilotSeconds);
    stats.putAll(partitionStats);
  }

  /** Returns whether a partition of this model is worth a pilot. */
  public boolean isPiloted() {
    int most = plan().channels().count() == 0 ? MAX_LPS_WITHOUT_CHANNELS : MAX_LPS_PILOTED;
    return plan().model().size() <= most;
  }

  /** Returns the load to partition by. */
  EventLoad weights() {
    return isPiloted() ? load() : EventLoad.uniform(plan().channels());
  }

  /** Notes a partition for {@link #addTo}. Figures that need the load never start a pilot. */
  void recordPartition(int[] partOf, int parts, double seconds) {
    Channels channels = plan().channels();
    EventLoad known = load == null ? EventLoad.uniform(channels) : load;
    Quality quality = Quality.of(channels, known, partOf, parts);
    partitionSeconds += seconds;
    partitionStats.clear();
    partitionStats.put("partitionSeconds", partitionSeconds);
    if (pilot != null) {
      partitionStats.put("imbalance", quality.imbalance());
    }
    if (!channels.hasAllPairs()) {
      partitionStats.put("cutChannels", (long) quality.cutChannels());
      if (pilot != null) {
        partitionStats.put("cutShare", quality.cutShare());
      }
    }
    if (quality.cutLookaheadTicks() != EventKey.NEVER) {
      partitionStats.put("cutLookahead", plan().model().tick().format(quality.cutLookaheadTicks()));
    }
  }

  private EventLoad advance(Pilot running) {
    long start = System.nanoTime();
    running.advance();
    pilotSeconds += (double) (System.nanoTime() - start) / 1e9;
    forgetPartitions();
    pilotIsOpen = !running.isDone();
    expectedEvents = running.expectedEvents();
    load = running.load();
    return load;
  }
}
