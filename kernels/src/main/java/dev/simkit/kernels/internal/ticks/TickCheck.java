package dev.simkit.kernels.internal.ticks;

import dev.simkit.api.ModelException;
import dev.simkit.api.Tick;
import dev.simkit.api.internal.BuildingMethod;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Decides which code belongs to a model, and refuses a time in the wrong tick there. */
public final class TickCheck {
  private static final String BUILD = "(Ldev/simkit/api/scenario/Settings;)Ldev/simkit/api/Model;";

  private record Subject(Tick tick, List<BuildingMethod> builders, Set<Class<?>> lps) {}

  /** The mistakes, by the class that made the model, so that an entry goes when that class does. */
  private static final ClassValue<Map<Subject, List<String>>> FOUND =
      new ClassValue<>() {
        @Override
        protected Map<Subject, List<String>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private TickCheck() {}

  /**
   * Checks the code that has built a model, and that of these LPs.
   *
   * @throws ModelException naming each call whose picoseconds are taken for the model's ticks
   */
  public static void require(ModelDefinition model, LpCore[] lps) {
    if (model.builders().isEmpty()) {
      return;
    }
    Set<Class<?>> classes = new HashSet<>();
    for (LpCore lp : lps) {
      classes.add(lp.getClass());
    }
    List<String> mistakes =
        FOUND
            .get(model.builders().get(0).type())
            .computeIfAbsent(new Subject(model.tick(), model.builders(), classes), TickCheck::find);
    if (!mistakes.isEmpty()) {
      throw new ModelException(
          "the model counts %ss, but %s"
              .formatted(
                  model.tick().name().toLowerCase(Locale.ROOT), String.join("; and ", mistakes)));
    }
  }

  /** A caller that also deals with another model is left out, as its times may be for that one. */
  private static List<String> find(Subject subject) {
    for (int callers = subject.builders.size(); callers > 0; callers--) {
      ReachedCode code = new ReachedCode(subject.builders.subList(0, callers), subject.lps);
      if (!code.mayServeAnotherModel()) {
        return TimeFlow.usesPicoseconds(code)
            ? new TimeFlow(code).mistakes(subject.tick)
            : List.of();
      }
    }
    return List.of();
  }

  /**
   * Checks the settings from which a scenario has built a model with this tick.
   *
   * @throws ModelException if a time was read in another tick, and the code converts no setting
   */
  public static void requireOfSettings(Scenario scenario, Settings settings, Tick tick) {
    try {
      settings.checkTick(tick);
    } catch (ModelException otherTick) {
      List<BuildingMethod> builders =
          List.of(new BuildingMethod(scenario.getClass(), "build", BUILD));
      Set<Class<?>> lps = new ReachedCode(builders, Set.of()).constructedLps();
      if (!new TimeFlow(new ReachedCode(builders, lps)).convertsASetting()) {
        throw otherTick;
      }
    }
  }
}
