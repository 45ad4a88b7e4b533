package dev.simkit.benchmarks.internal.circuit;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.input.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The scenario {@code circuit}: a netlist or a generated multiplier, and what its outputs did. */
public final class CircuitScenario implements Scenario, ScenarioProvider {
  /** With the largest netlist that can be read, so many cycles still fit in the largest time. */
  private static final long MAX_CYCLES = 1_000_000_000;

  @Override
  public List<Scenario> builtIn() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "circuit";
  }

  @Override
  public String description() {
    return "Gate-level logic: a 64-bit multiplier or a .bench netlist, for 500 clock cycles";
  }

  @Override
  public Model build(Settings settings) {
    String file = settings.text("netlist", "");
    int bits = settings.integer("bits", 64, 2, 512);
    long cycles = settings.count("cycles", 500, 1, MAX_CYCLES);

    Netlist netlist =
        file.isEmpty() ? Multiplier.of(bits) : BenchFile.read(new InputFile(file, settings));
    return new Circuit(netlist).model(cycles, settings.seed());
  }

  @Override
  public List<String> summary(Report report) {
    long cycles = report.totals().getOrDefault("cycles", 0L);
    long transitions = report.totals().getOrDefault("transitions", 0L);
    double gateCycles = (double) cycles * report.model().getOrDefault("gates", 0L).doubleValue();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "clock cycles: %,d of %s; ones at the outputs: %,d; ones in the flip-flops: %,d",
            cycles,
            report.tick().format(report.model().getOrDefault("periodPs", 0L)),
            report.totals().getOrDefault(Circuit.OUTPUT_ONES, 0L),
            report.totals().getOrDefault(Circuit.STATE_ONES, 0L)));
    if (gateCycles > 0) {
      lines.add(
          String.format(
              Locale.ROOT,
              "switching activity: %.3f transitions for each gate and cycle, glitches included",
              (double) transitions / gateCycles));
    }

    return lines;
  }
}
