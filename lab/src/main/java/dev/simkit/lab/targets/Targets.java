package dev.simkit.lab.targets;

import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.lab.peers.MmcScenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The table of speed targets. */
final class Targets {
  /** The load of every ATM scenario is steady by then. */
  private static final String ATM_START = "500ms";

  private final Side cel = Side.sequential(KernelSelection.SPLAY_TREE);
  private final Side calendar =
      new Side("calendar", Side.sequential(KernelSelection.CALENDAR_QUEUE).setups());
  private final Side saving1 = Side.of("warp:skip-safe=off", 1);

  // With fewer threads it would save state for nothing, and so could only lose.
  private final Side saving2 = Side.of("warp:active-workers=all:skip-safe=off", 2);
  private final Side warp2 = Side.of("warp", 2);
  private final Side wai2 = Side.of("wai", 2);
  private final Side tas2 = Side.of("tas", 2);
  private final Side elp2 = Side.of("elp", 2);

  // On one thread TasKit is WaiKit, and the others are the calendar queue with extra work.
  private final Side best1 = fastest("best on one thread", cel, calendar, Side.of("wai", 1));
  private final Side bestOther = fastest("best other", best1, wai2, tas2, elp2);
  private final Side best = fastest("best", bestOther, warp2);

  private final List<Target> rows = new ArrayList<>();

  private Targets() {}

  /** Returns the rows; those for a large netlist only if there is one. */
  static List<Target> all(Optional<Path> netlist) {
    Targets table = new Targets();
    table.phold();
    table.withoutLookahead(netlist);
    List.of("wnet-1", "wnet-2", "wnet-3", "ntn-0", "ntn-1", "ntn-2", "ntn-3").forEach(table::atm);
    table.grid();
    table.hotSpot();
    table.modelling();
    table.wholeProcesses();
    return List.copyOf(table.rows);
  }

  private void phold() {
    Side ssj = Side.sequential("ssj");
    TargetWorkload small = TargetWorkload.of("phold-small");
    add(small, best, ssj, 12);
    auto(small);

    TargetWorkload large = TargetWorkload.of("phold-large");
    add(large, best, ssj, 35);
    add(large, warp2, ssj, 12);
    auto(large);
  }

  private void withoutLookahead(Optional<Path> netlist) {
    TargetWorkload zero = TargetWorkload.of("phold-zero");
    add(zero, warp2, calendar, 1.4);
    auto(zero);
    add(TargetWorkload.steady(zero.workload().with("work", "200"), 0.5, ""), warp2, calendar, 1.75);

    for (String scenario : List.of("pcs", "epidemic", "phold-moving")) {
      add(TargetWorkload.of(scenario), warp2, bestOther, 1.4);
      auto(TargetWorkload.of(scenario));
    }

    Workload circuit = Workload.of("circuit");
    for (Workload each :
        Stream.concat(
                Stream.of(circuit),
                netlist.map(file -> circuit.with("netlist", file.toString())).stream())
            .toList()) {
      add(TargetWorkload.steady(each, 0.5, ""), best, best1, 1.5);
      auto(TargetWorkload.steady(each, 0.5, ""));
    }
  }

  private void atm(String scenario) {
    boolean loadedNtn = scenario.matches("ntn-[123]");
    TargetWorkload workload = TargetWorkload.steady(Workload.of(scenario), 1, ATM_START);
    add(workload, saving1, calendar, 0.8);
    if (loadedNtn) {
      add(workload, saving2, calendar, 1.5);
      add(workload, warp2, wai2, 0.9);
      add(workload, saving2, saving1, 1.7);
      add(workload, Side.of("tas", 1), cel, 2);
    }
    for (String kernel :
        scenario.startsWith("wnet") ? List.of("warp", "wai", "tas") : List.<String>of()) {
      add(workload, Side.of(kernel, 2), Side.of(kernel, 1), 1.4);
    }
    for (String kernel :
        scenario.equals("ntn-1") ? List.of("warp", "wai", "tas", "elp") : List.<String>of()) {
      add(workload, Side.of(kernel, 8), Side.of(kernel, 2), 0.5);
    }
    add(workload, saving1, cel, 0.85);
    add(workload, warp2, cel, 1.4);
    add(workload, wai2, cel, scenario.equals("wnet-1") ? 2 : 1);
    add(workload, tas2, cel, 1);
    add(workload, best, cel, loadedNtn ? 4 : 2);
    auto(workload);
  }

  private void grid() {
    Workload grid = Workload.of("grid-udp");
    add(TargetWorkload.steady(grid.with("work", "20000"), 1.0 / 50, "600ms"), elp2, cel, 1.8);
    add(TargetWorkload.steady(grid.with("work", "0"), 1, "600ms"), elp2, cel, 0.9);
  }

  private void hotSpot() {
    TargetWorkload workload = TargetWorkload.of(HotSpot.NAME);
    Side fixed = Side.of("wai:active-workers=all:repartition=off", 2);
    add(workload, Side.of("wai:active-workers=all", 2), fixed, 1.3);
    add(workload, tas2, fixed, 1);
    add(workload, tas2, Side.of("wai:active-workers=all:partition=block", 2), 1);
  }

  private void modelling() {
    for (String state : LargeState.STATES) {
      TargetWorkload workload =
          TargetWorkload.steady(Workload.of(LargeState.NAME).with("state", state), 2, "");
      add(workload, saving1, calendar, 1.0 / 3);
      add(workload, warp2, calendar, 1.0 / 3);
    }
    TargetWorkload mmc = TargetWorkload.steady(Workload.of(MmcScenario.NAME), 0.25, "");
    add(mmc, cel, Side.sequential("ssj"), 1);
    add(mmc, cel, Side.sequential("simpy"), 20);
  }

  private void wholeProcesses() {
    for (String kernel : List.of("warp", "wai", "tas", "elp")) {
      add(
          TargetWorkload.process("wnet-1", TargetWorkload.Timing.PROCESS),
          Side.of(kernel, 2),
          Side.of(kernel, 1),
          1);
    }
    add(TargetWorkload.process("ntn-1", TargetWorkload.Timing.PROCESS), warp2, calendar, 1.6);
    add(
        TargetWorkload.process("grid-udp", TargetWorkload.Timing.PROCESS),
        best,
        Side.sequential(ProcessTimer.NS2),
        6);
    add(
        TargetWorkload.process(JacksonNetwork.NAME, TargetWorkload.Timing.PROCESS),
        warp2,
        calendar,
        0.7);
    for (String scenario : List.of(JacksonNetwork.NAME, "wnet-1", "phold-small")) {
      add(TargetWorkload.process(scenario, TargetWorkload.Timing.BUSY), warp2, calendar, 0.6);
    }
  }

  private void auto(TargetWorkload workload) {
    add(workload, Side.of("auto", 2), best, 0.85);
  }

  private void add(TargetWorkload workload, Side subject, Side baseline, double goal) {
    rows.add(new Target(workload, subject, baseline, goal));
  }

  private static Side fastest(String name, Side... sides) {
    return new Side(name, Stream.of(sides).flatMap(side -> side.setups().stream()).toList());
  }
}
