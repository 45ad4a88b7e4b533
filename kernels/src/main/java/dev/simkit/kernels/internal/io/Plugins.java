package dev.simkit.kernels.internal.io;

import dev.simkit.api.InputException;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;

/** Finds what other people have added to the class path. */
public final class Plugins {
  private Plugins() {}

  /**
   * Returns the providers of a service by name, as the calling thread's class loader sees them.
   *
   * @throws InputException if one cannot be loaded, or its name is malformed or taken
   */
  public static <T> Map<String, T> load(
      Class<T> service, Function<T, String> nameOf, List<String> taken) {
    Map<String, T> found = new TreeMap<>();
    try {
      for (T plugin : ServiceLoader.load(service)) {
        String name = nameOf.apply(plugin);
        String type = plugin.getClass().getName();
        if (!String.valueOf(name).matches("[a-z][a-z0-9-]*")) {
          throw new InputException(
              "%s is named '%s': use a lower-case letter, then letters, digits and hyphens"
                  .formatted(type, name));
        }
        if (taken.contains(name) || found.put(name, plugin) != null) {
          throw new InputException("%s is named '%s', which is taken".formatted(type, name));
        }
      }
    } catch (ServiceConfigurationError e) {
      throw new InputException("cannot load a " + e.getMessage(), e);
    }
    return found;
  }
}
