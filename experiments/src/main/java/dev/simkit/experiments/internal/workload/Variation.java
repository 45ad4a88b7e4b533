package dev.simkit.experiments.internal.workload;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A parameter and the values to try, written as {@code work=0,1000,20000}. The key is a scenario's
 * setting, {@code kernel.NAME}, {@code seed} or {@code end}.
 */
public record Variation(String key, List<String> values) {
  /** Returns the absence of one: a single, empty value. */
  public static Variation none() {
    return new Variation("", List.of(""));
  }

  /** Reads one, or throws an {@link InputException}. */
  public static Variation parse(String text) {
    String[] keyAndValues = text.split("=", 2);
    List<String> values =
        keyAndValues.length < 2
            ? List.of()
            : split(keyAndValues[1]).stream().map(String::strip).distinct().toList();
    if (keyAndValues[0].isBlank() || values.isEmpty() || values.contains("")) {
      throw new InputException(
          "--vary needs KEY=A,B,C, such as work=0,1000,20000, but got '" + text + "'");
    }
    return new Variation(keyAndValues[0].strip(), values);
  }

  /** Splits at commas, but not at those between brackets, as in {@code uniform(1s,2s)}. */
  private static List<String> split(String text) {
    List<String> values = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '(') {
        at = Math.max(at, text.indexOf(')', at));
      } else if (text.charAt(at) == ',') {
        values.add(text.substring(start, at));
        start = at + 1;
      }
    }
    values.add(text.substring(start));
    return values;
  }

  /** Returns the workload at one of the values. */
  public Workload apply(Workload workload, String value) {
    if (key.isEmpty() || key.startsWith(KernelChoice.PREFIX)) {
      return workload;
    }
    return switch (key) {
      case "end" -> workload.until(value);
      case "seed" ->
          workload.seeded(
              Settings.of(Map.of(key, value)).count(key, 1, Long.MIN_VALUE, Long.MAX_VALUE));
      default -> workload.with(key, value);
    };
  }

  /** Returns the kernel option that one of the values stands for, if this varies one. */
  public Map<String, String> kernelOptions(String value) {
    return key.startsWith(KernelChoice.PREFIX)
        ? Map.of(key.substring(KernelChoice.PREFIX.length()), value)
        : Map.of();
  }
}
