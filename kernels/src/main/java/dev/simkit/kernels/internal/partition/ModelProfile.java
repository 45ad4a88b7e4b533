package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.RunPlan;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known about a model before its run. The pilot runs only if the load is needed. */
public final class ModelProfile {
  /** A pilot builds every LP a second time, which larger models than these would not win back. */
  private static final int MAX_LPS_PILOTED = 250_000;

  private static final int MAX_LPS_WITHOUT_CHANNELS = 16_384;

  private final RunPlan plan;
  private final Map<String, Object> partitionStats = new LinkedHashMap<>();
  private Pilot.@Nullable Result pilot;
  double pilotSeconds;

  public ModelProfile(RunPlan plan) {
    this.plan = plan;
  }

  public RunPlan plan() {
    return plan;
  }

  /** Returns what the pilot saw once the model had started up. */
  public EventLoad load() {
    return pilot().load();
  }

  /** Returns how many events the pilot expects of the whole run; infinite without an end time. */
  public double expectedEvents() {
    return pilot().runEvents();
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
    int most = plan.channels().count() == 0 ? MAX_LPS_WITHOUT_CHANNELS : MAX_LPS_PILOTED;
    return plan.model().size() <= most;
  }

  /** Returns the load to partition by. */
  EventLoad weights() {
    return isPiloted() ? load() : EventLoad.uniform(plan.channels());
  }

  /** Notes a partition for {@link #addTo}. Figures that need the load never start a pilot. */
  void recordPartition(int[] partOf, int parts, double seconds) {
    Channels channels = plan.channels();
    EventLoad load = pilot == null ? EventLoad.uniform(channels) : pilot.load();
    Quality quality = Quality.of(channels, load, partOf, parts);
    partitionStats.clear();
    partitionStats.put("partitionSeconds", seconds);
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
      partitionStats.put("cutLookahead", plan.model().tick().format(quality.cutLookaheadTicks()));
    }
  }

  private Pilot.Result pilot() {
    if (pilot == null) {
      long start = System.nanoTime();
      pilot = Pilot.run(plan);
      pilotSeconds = (double) (System.nanoTime() - start) / 1e9;
    }
    return pilot;
  }
}
