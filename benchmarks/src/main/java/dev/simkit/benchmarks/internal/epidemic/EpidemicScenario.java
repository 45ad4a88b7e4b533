package dev.simkit.benchmarks.internal.epidemic;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.input.MeanTime;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The scenario {@code epidemic}: the settings of {@link Epidemic} and its graph, and its toll. */
public final class EpidemicScenario implements Scenario, ScenarioProvider {
  private static final List<String> GRAPHS = List.of("small-world", "random", "scale-free");

  @Override
  public List<Scenario> builtIn() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "epidemic";
  }

  @Override
  public String description() {
    return "An SIRS epidemic among 200,000 people, with no lookahead, for 730d";
  }

  @Override
  public Model build(Settings settings) {
    Epidemic epidemic =
        new Epidemic(
            settings.number("infected", 0.01, 0, 1),
            MeanTime.read(settings, "contact-gap", "5d"),
            MeanTime.read(settings, "infectious", "5d"),
            MeanTime.readOrForever(settings, "immunity", "20d"));
    return epidemic.model(graph(settings)).until(MeanTime.TICK.parse("730d"));
  }

  private static ContactGraph graph(Settings settings) {
    String graph = settings.text("graph", "small-world");
    int people = settings.integer("people", 200_000, 2, 10_000_000);
    int degree = settings.integer("degree", 8, 2, 200);
    double rewiring = settings.number("rewiring", 0.1, 0, 1);
    Random random = new Random(settings.count("graph-seed", 1, 0, Long.MAX_VALUE));
    if (degree % 2 != 0) {
      throw new InputException("degree must be even, but got " + degree);
    }
    return switch (graph) {
      case "small-world" -> GraphGenerators.smallWorld(people, degree, rewiring, random);
      case "random" -> GraphGenerators.random(people, degree, random);
      case "scale-free" -> GraphGenerators.scaleFree(people, degree, random);
      default -> {
        if (!new File(graph).exists()) {
          throw new InputException(
              InputException.unknown("graph", graph, GRAPHS).getMessage()
                  + ", or a file with a graph, but there is no such file");
        }
        yield ContactGraph.read(Path.of(graph), settings);
      }
    };
  }

  @Override
  public List<String> summary(Report report) {
    return List.of(
        String.format(
            Locale.ROOT,
            "infections: %,d; %.2f%% of people were infected at least once",
            report.totals().getOrDefault("infections", 0L),
            percent(report, "everInfected")),
        String.format(
            Locale.ROOT,
            "at the end: %.2f%% susceptible, %.2f%% infectious, %.2f%% recovered",
            percent(report, "susceptible"),
            percent(report, "infectious"),
            percent(report, "recovered")));
  }

  private static double percent(Report report, String total) {
    long people = report.model().getOrDefault("lps", 1L);
    return 100.0 * report.totals().getOrDefault(total, 0L).doubleValue() / (double) people;
  }
}
