package dev.simkit.experiments.internal.workload;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** Finds scenarios by name or in files, through every {@link ScenarioProvider}. */
public final class Scenarios {
  private Scenarios() {}

  public static List<Scenario> builtIn() {
    return providers().flatMap(provider -> provider.builtIn().stream()).toList();
  }

  /** Returns the built-in scenario with this name, asking no more providers than it must. */
  public static Optional<Scenario> named(String name) {
    return providers()
        .flatMap(provider -> provider.builtIn().stream())
        .filter(scenario -> scenario.name().equals(name))
        .findFirst();
  }

  /** Returns the built-in scenario with this name, or else the one in this file or class. */
  public static Scenario find(String name) {
    return named(name)
        .or(() -> new File(name).isFile() ? Optional.empty() : ScenarioClass.load(name))
        .orElseGet(() -> read(name));
  }

  /** Refuses providers that cannot be loaded, or that would hide one another's scenarios. */
  public static void requireDistinctNames() {
    Set<String> names = new HashSet<>();
    try {
      for (Scenario scenario : builtIn()) {
        if (!names.add(scenario.name())) {
          throw new InputException(
              "two scenarios on the class path are named '" + scenario.name() + "'");
        }
      }
    } catch (ServiceConfigurationError e) {
      throw new InputException("cannot load a provider of scenarios: " + e.getMessage(), e);
    }
  }

  private static Scenario read(String name) {
    if (!new File(name).isFile()) {
      List<String> names = builtIn().stream().map(Scenario::name).toList();
      throw new InputException(
          InputException.unknown("scenario", name, names).getMessage()
              + ", a class on the --classpath, or a scenario file");
    }
    return providers()
        .flatMap(provider -> provider.read(Path.of(name)).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "'%s' is not a scenario file (.yaml); a network map goes after --topology"
                        .formatted(name)));
  }

  private static Stream<ScenarioProvider> providers() {
    return ServiceLoader.load(ScenarioProvider.class).stream().map(ServiceLoader.Provider::get);
  }
}
