package dev.simkit.lab.targets;

import dev.simkit.api.Quantity;
import dev.simkit.api.StopReason;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.experiments.internal.timing.ChildProcess;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.TrialRunner.Failure;
import dev.simkit.experiments.internal.workload.Experiment;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The scenario {@code grid-udp} on the ns simulators, with the parameters that SimKit's has. */
enum NsGrid {
  NS2(ProcessTimer.NS2) {
    @Override
    boolean isInstalled() {
      return isOnPath("ns");
    }

    @Override
    List<String> prepare(ChildProcess child) throws IOException {
      return List.of("ns", unpack("grid-udp.tcl", child));
    }
  },

  NS3(ProcessTimer.NS3) {
    @Override
    boolean isInstalled() {
      return isOnPath("g++") && Files.exists(Path.of("/usr/include/ns3/core-module.h"));
    }

    @Override
    List<String> prepare(ChildProcess child) throws IOException, Failure, InterruptedException {
      String program = child.file("grid-udp").toString();
      List<String> compile =
          new ArrayList<>(
              List.of("g++", "-std=c++17", "-O2", "-o", program, unpack("grid-udp.cc", child)));
      Stream.of("core", "network", "internet", "point-to-point", "applications", "traffic-control")
          .forEach(module -> compile.add("-lns3-" + module));
      child.run(compile);
      return List.of(program);
    }
  };

  private final String simulator;

  NsGrid(String simulator) {
    this.simulator = simulator;
  }

  static Optional<NsGrid> named(String simulator) {
    return Stream.of(values()).filter(each -> each.simulator.equals(simulator)).findFirst();
  }

  abstract boolean isInstalled();

  /** Does what is not timed, and returns the command without the scenario's parameters. */
  abstract List<String> prepare(ChildProcess child)
      throws IOException, Failure, InterruptedException;

  Measurement run(Experiment grid, ChildProcess child)
      throws IOException, Failure, InterruptedException {
    Settings used = Settings.of(grid.settings().used());
    List<String> command = new ArrayList<>(prepare(child));
    command.addAll(
        List.of(
            used.text("size", ""),
            Quantity.RATE.parse(used.text("bandwidth", "")).toPlainString(),
            seconds(used.text("delay", "")),
            used.text("bytes", ""),
            seconds(used.text("interval", "")),
            used.text("queue", ""),
            seconds(grid.end().orElseThrow())));
    double seconds = child.run(command);
    String printed = Files.readString(child.output()).strip();
    if (!printed.matches("\\d{1,18}")) {
      throw new Failure(simulator + " printed '" + printed + "' instead of a packet count");
    }
    return new Measurement(
        "",
        StopReason.END_TIME,
        0,
        0,
        seconds,
        0,
        Map.of(ProcessTimer.PACKETS, Long.parseLong(printed)),
        List.of());
  }

  private static boolean isOnPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }

  private static String unpack(String resource, ChildProcess child) throws IOException {
    try (InputStream text = NsGrid.class.getResourceAsStream(resource)) {
      Files.copy(Objects.requireNonNull(text), child.file(resource));
    }
    return child.file(resource).toString();
  }

  private static String seconds(String duration) {
    return Quantity.DURATION.parse(duration).toPlainString();
  }
}
