package dev.simkit.benchmarks.internal.suite;

import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.List;

/**
 * A goal for SimKit's speed: on this workload, the subject should be so many times as fast as the
 * baseline. The targets of one scenario in one part share their workload, length and runs.
 *
 * @param length how many times the usual events are timed, or 0 to time the whole process
 */
public record SpeedTarget(
    Workload workload, double length, KernelSetup subject, KernelSetup baseline, double goal) {

  /**
   * Returns the table. It must be measured in 20 minutes, and each setup of a workload takes about
   * a quarter of one, so a new row replaces an old one.
   */
  public static List<SpeedTarget> all() {
    KernelSetup splay = KernelSetup.of(KernelSelection.SPLAY_TREE, 1);
    KernelSetup calendar = KernelSetup.of(KernelSelection.CALENDAR_QUEUE, 1);
    KernelSetup warp = KernelSetup.of("warp", 2);
    KernelSetup wai = KernelSetup.of("wai", 2);
    KernelSetup tas = KernelSetup.of("tas", 2);
    KernelSetup auto = KernelSetup.of("auto", 2);
    KernelSetup ssj = KernelSetup.of("ssj", 1);
    KernelSetup pureWarpAlone = KernelSetup.of(SuitePlan.PURE_WARP, 1);
    // With fewer threads it would save state for nothing, and so could only lose.
    KernelSetup pureWarp = KernelSetup.of(SuitePlan.PURE_WARP + ":active-workers=all", 2);
    KernelSetup moving = KernelSetup.of("wai:active-workers=all", 2);
    KernelSetup fixed = KernelSetup.of("wai:active-workers=all:repartition=off", 2);
    Workload heavyGrid = Workload.of("grid-udp").with("work", "20000");
    Workload manyJobs = Workload.of("large-state").with("state", "jobs");
    return List.of(
        of("phold-small", 1, tas, ssj, 12),
        of("phold-small", 1, auto, tas, 0.85),
        of("phold-large", 1, warp, ssj, 12),
        of("phold-zero", 1, warp, calendar, 1.4),
        of("phold-zero", 1, auto, warp, 0.85),
        of("phold-moving", 1, warp, calendar, 1.4),
        of("pcs", 1, warp, calendar, 1.4),
        of("epidemic", 1, warp, calendar, 1.4),
        of("circuit", 0.5, warp, calendar, 1.5),
        of("wnet-1", 1, pureWarpAlone, calendar, 0.8),
        of("wnet-1", 1, wai, splay, 2),
        of("wnet-3", 1, warp, KernelSetup.of("warp", 1), 1.4),
        of("wnet-3", 1, wai, KernelSetup.of("wai", 1), 1.4),
        of("ntn-1", 1, pureWarpAlone, calendar, 0.8),
        of("ntn-1", 1, pureWarp, calendar, 1.5),
        of("ntn-1", 1, warp, wai, 0.9),
        of("ntn-1", 1, KernelSetup.of("tas", 1), splay, 2),
        of("ntn-1", 1, wai, splay, 4),
        of("ntn-1", 1, auto, wai, 0.85),
        of("ntn-1", 1, KernelSetup.of("warp", 8), warp, 0.5),
        new SpeedTarget(heavyGrid, 0.02, KernelSetup.of("elp", 2), splay, 1.8),
        of("hot-spot", 1, moving, fixed, 1.3),
        new SpeedTarget(manyJobs, 2, warp, calendar, 1.0 / 3),
        of("mmc", 0.25, splay, ssj, 1),
        of("ntn-1", 0, warp, calendar, 1.6),
        of("grid-udp", 0, wai, KernelSetup.of(ProcessTimer.NS2, 1), 6),
        of("jackson", 0, warp, calendar, 0.7));
  }

  private static SpeedTarget of(
      String scenario, double length, KernelSetup subject, KernelSetup baseline, double goal) {
    return new SpeedTarget(Workload.of(scenario), length, subject, baseline, goal);
  }

  /** Returns the part of the suite that measures it. */
  public SuitePart part() {
    return length == 0 ? SuitePart.PROCESS_TARGETS : SuitePart.TARGETS;
  }
}
