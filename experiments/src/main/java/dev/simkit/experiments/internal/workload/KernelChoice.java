package dev.simkit.experiments.internal.workload;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Kernel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** A kernel's name with options, written as {@code wai:protocol=null:cluster=off}. */
public record KernelChoice(String name, Map<String, String> options) {
  /** What marks a setting as a kernel's option. */
  public static final String PREFIX = "kernel.";

  /** Keeps the options in order of their keys, so that equal choices read the same. */
  public KernelChoice {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  /** Reads a choice, without checking that the kernel exists. */
  public static KernelChoice parse(String text) {
    String[] nameAndOptions = text.strip().split(":", 2);
    Map<String, String> options = new TreeMap<>();
    if (nameAndOptions.length == 2) {
      // A colon that no key follows is part of a value, such as a file's name.
      for (String option : nameAndOptions[1].split(":(?=[\\w.-]+=)", -1)) {
        String[] keyAndValue = option.split("=", 2);
        if (keyAndValue.length < 2) {
          throw new InputException(
              "'%s' is not a kernel with options: write NAME:KEY=VALUE, such as wai:protocol=null"
                  .formatted(text));
        }
        options.put(keyAndValue[0], keyAndValue[1]);
      }
    }
    return new KernelChoice(nameAndOptions[0], options);
  }

  /** Returns the settings that are meant for kernels, without their prefix. */
  public static Map<String, String> optionsAmong(Map<String, String> settings) {
    Map<String, String> options = new LinkedHashMap<>();
    settings.forEach(
        (key, value) -> {
          if (key.startsWith(PREFIX)) {
            options.put(key.substring(PREFIX.length()), value);
          }
        });
    return options;
  }

  /** Returns the same with more options; where both have a key, this choice's own value stays. */
  public KernelChoice withDefaults(Map<String, String> defaults) {
    Map<String, String> merged = new TreeMap<>(defaults);
    merged.putAll(options);
    return new KernelChoice(name, merged);
  }

  /**
   * Returns this choice.
   *
   * @throws InputException if there is no such kernel, or it refuses an option
   */
  public KernelChoice checked() {
    Kernel.named(name).checkOptions(options);
    return this;
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(name);
    options.forEach((key, value) -> text.append(':').append(key).append('=').append(value));
    return text.toString();
  }
}
