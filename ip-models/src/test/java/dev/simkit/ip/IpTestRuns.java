package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.scenario.IpScenarios;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds scenarios from text such as {@code grid-udp size=3}, and checks what any run must obey.
 */
public final class IpTestRuns {
  private IpTestRuns() {}

  public static Scenario scenario(String name) {
    if (name.endsWith(".yaml")) {
      return new IpScenarios().read(Path.of(name)).orElseThrow();
    }
    return new IpScenarios()
        .builtIn().stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
  }

  public static Model model(String command) {
    List<String> words = List.of(command.split(" "));
    Map<String, String> values = new HashMap<>();
    for (String word : words.subList(1, words.size())) {
      values.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
    }
    return model(words.get(0), values);
  }

  public static Model model(String scenario, Map<String, String> values) {
    Settings settings = Settings.of(values);
    Model model = scenario(scenario).build(settings);
    settings.rejectUnknown();
    return model;
  }

  /** Runs on the sequential kernel, and checks that every packet is accounted for. */
  public static Report run(Model model, double seconds) {
    return assertConserved(Simulation.of(model).until(Time.seconds(seconds)).run());
  }

  public static Report assertConserved(Report report) {
    Map<String, Long> totals = report.totals();
    assertThat(
            totals.get("packetsDelivered")
                + totals.get("packetsDropped")
                + totals.get("packetsInFlight"))
        .as("packets accounted for")
        .isEqualTo(totals.get("packetsSent"));
    return report;
  }
}
