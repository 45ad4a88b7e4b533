package dev.simkit.lab.targets;

import dev.simkit.api.internal.Kernel;
import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The table of speed targets. */
final class Targets {
  private final Side cel = Side.sequential(KernelSelection.SPLAY_TREE);
  private final Side calendar = Side.sequential(KernelSelection.CALENDAR_QUEUE);
  private final Side saving1 = Side.of("warp:skip-safe=off", 1);
  private final Side saving2 = Side.of("warp:skip-safe=off", 2);
  private final Side warp2 = Side.of("warp", 2);
  private final Side wai2 = Side.of("wai", 2);
  private final Side tas2 = Side.of("tas", 2);
  private final Side fastest2 = new Side("fastest/2", parallel(2));
  // On one thread TasKit is WaiKit, and the others are the calendar queue with extra work.
  private final Side bestManual =
      new Side(
          "best manual choice",
          Stream.of(calendar.setups(), Side.of("wai", 1).setups(), parallel(2))
              .flatMap(List::stream)
              .toList());
  private final List<Target> rows = new ArrayList<>();

  private Targets() {}

  static List<Target> all() {
    Targets table = new Targets();
    table.phold();
    List.of("wnet-1", "wnet-2", "wnet-3", "ntn-0", "ntn-1", "ntn-2", "ntn-3").forEach(table::atm);
    table.grid();
    table.hotSpot();
    return List.copyOf(table.rows);
  }

  private void phold() {
    Side ssj = Side.sequential("ssj");
    TargetWorkload small = TargetWorkload.of("phold-small");
    add(small, cel, ssj, 1.5);
    add(small, fastest2, ssj, 12);
    add(small, warp2, ssj, 6);
    everyWorkload(small);

    TargetWorkload zero = TargetWorkload.of("phold-zero");
    add(zero, warp2, ssj, 4);
    everyWorkload(zero);

    TargetWorkload large = TargetWorkload.of("phold-large");
    add(large, fastest2, ssj, 35);
    add(large, warp2, ssj, 12);
    everyWorkload(large);
  }

  private void atm(String scenario) {
    boolean loadedNtn = scenario.matches("ntn-[123]");
    // In a shorter run the pilot would end while calls are still starting, and partition badly.
    TargetWorkload workload = new TargetWorkload(Workload.of(scenario), loadedNtn ? 7.2 : 1, false);
    add(workload, saving1, cel, 0.85);
    add(workload, warp2, cel, 1.4);
    add(workload, wai2, cel, scenario.equals("wnet-1") ? 2 : 1);
    add(workload, tas2, cel, 1);
    add(workload, fastest2, cel, loadedNtn ? 4 : 2);
    if (loadedNtn) {
      add(workload, saving2, saving1, 1.7);
      add(workload, Side.of("tas", 1), cel, 2);
    }
    if (scenario.equals("ntn-1")) {
      for (String kernel : List.of("warp", "wai", "tas", "elp")) {
        add(workload, Side.of(kernel, 8), Side.of(kernel, 2), 0.5);
      }
    }
    everyWorkload(workload);
  }

  private void grid() {
    Workload grid = Workload.of("grid-udp");
    Side elp2 = Side.of("elp", 2);
    add(new TargetWorkload(grid.with("work", "20000"), 1.0 / 25, false), elp2, cel, 1.8);
    add(new TargetWorkload(grid.with("work", "0"), 1, false), elp2, cel, 0.9);
    Side fastest = new Side("fastest", bestManual.setups());
    add(new TargetWorkload(grid, 1, true), fastest, Side.sequential(ProcessTimer.NS2), 8);
  }

  private void hotSpot() {
    TargetWorkload workload = TargetWorkload.of(HotSpot.NAME);
    Side fixed = Side.of("wai:repartition=off", 2);
    add(workload, wai2, fixed, 1.3);
    add(workload, tas2, fixed, 1);
    add(workload, tas2, Side.of("wai:partition=block", 2), 1);
  }

  private void everyWorkload(TargetWorkload workload) {
    add(workload, Side.of("auto", 2), bestManual, 0.85);
    add(workload, calendar, cel, 0);
  }

  private void add(TargetWorkload workload, Side subject, Side baseline, double goal) {
    rows.add(new Target(workload, subject, baseline, goal));
  }

  private static List<KernelSetup> parallel(int threads) {
    return KernelSelection.everyKernel().stream()
        .filter(kernel -> Kernel.named(kernel.name()).isParallel())
        .map(kernel -> new KernelSetup(kernel, threads))
        .toList();
  }
}
