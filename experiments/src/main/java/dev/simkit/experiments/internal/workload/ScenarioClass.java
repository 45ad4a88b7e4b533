package dev.simkit.experiments.internal.workload;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.scenario.Scenario;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;

/** Makes a user's scenario from the name of its class, which the thread's class loader finds. */
final class ScenarioClass {
  private ScenarioClass() {}

  /** Returns nothing if there is no such class, and refuses one that is of no use. */
  static Optional<Scenario> load(String name) {
    try {
      Class<?> type = Class.forName(name, false, Thread.currentThread().getContextClassLoader());
      if (!Scenario.class.isAssignableFrom(type)) {
        throw new InputException(
            "the class " + name + " does not implement " + Scenario.class.getName());
      }
      Constructor<? extends Scenario> constructor =
          type.asSubclass(Scenario.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      return Optional.of(constructor.newInstance());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw new ModelException("making a " + name + " failed: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          "the class " + name + " must be concrete, with a constructor that takes no arguments", e);
    }
  }
}
