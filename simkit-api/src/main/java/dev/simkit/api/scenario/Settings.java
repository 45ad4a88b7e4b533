package dev.simkit.api.scenario;

import dev.simkit.api.Distribution;
import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.Quantity;
import dev.simkit.api.RandomStream;
import dev.simkit.api.Tick;
import dev.simkit.api.internal.distribution.DistributionParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Named parameters given as text, as by {@code --set KEY=VALUE}. Each getter takes a default and
 * throws an {@link InputException} that names the key for a bad value. The keys asked for are
 * remembered, so that {@link #rejectUnknown} can refuse the rest.
 */
public final class Settings {
  private final String prefix;
  private final long seed;
  private final Map<String, String> given;
  private final Map<String, String> used = new LinkedHashMap<>();
  private final Map<String, Set<Tick>> ticksReadIn = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();

  private Settings(String prefix, Map<String, String> given, long seed) {
    this.seed = seed;
    this.prefix = prefix;
    this.given = new LinkedHashMap<>(given);
  }

  /** Returns settings with these values. */
  public static Settings of(Map<String, String> values) {
    return of(values, 1);
  }

  /** Wraps the values for a run that has this seed. */
  public static Settings of(Map<String, String> values, long seed) {
    return new Settings("", values, seed);
  }

  /** Returns settings whose keys have a prefix, such as {@code kernel.}, in messages only. */
  public static Settings prefixed(String prefix, Map<String, String> values) {
    return new Settings(prefix, values, 1);
  }

  /**
   * Returns the seed of the run that the model is built for; 1 unless one was given. LPs should use
   * their own {@code random()}.
   */
  public long seed() {
    return seed;
  }

  /**
   * Returns a new stream for building the model, which depends only on the seed and this name. Draw
   * from it in {@link Scenario#build} itself: a factory must make the same LP each time.
   */
  public RandomStream random(String name) {
    return RandomStream.of(seed, name);
  }

  /** Returns a value converted by a function, which throws {@link InputException} to refuse it. */
  public <T> T get(String key, String defaultValue, Function<String, T> parser) {
    String text = given.getOrDefault(key, defaultValue).strip();
    used.put(key, text);
    try {
      return parser.apply(text);
    } catch (InputException e) {
      throw new InputException(prefix + key + ": " + e.getMessage(), e);
    }
  }

  /** Returns a value as it was typed. */
  public String text(String key, String defaultValue) {
    return get(key, defaultValue, text -> text);
  }

  /** Returns a whole number within inclusive limits. */
  public long count(String key, long defaultValue, long min, long max) {
    String what = "a whole number from " + min + " to " + max;
    Predicate<Long> ok = value -> value >= min && value <= max;
    return get(key, Long.toString(defaultValue), text -> parse(text, what, Long::valueOf, ok));
  }

  /** Returns a whole number within inclusive limits. */
  public int integer(String key, int defaultValue, int min, int max) {
    return (int) count(key, defaultValue, min, max);
  }

  /** Returns a real number within inclusive limits. */
  public double number(String key, double defaultValue, double min, double max) {
    String what = "a number from " + min + " to " + max;
    Function<String, Double> read = text -> new BigDecimal(text).doubleValue();
    Predicate<Double> ok = value -> value >= min && value <= max;
    return get(key, Double.toString(defaultValue), text -> parse(text, what, read, ok));
  }

  /** Returns a duration such as {@code 10ms}, for a model that counts picoseconds. */
  public long duration(String key, String defaultValue) {
    return duration(key, defaultValue, Tick.PICOSECOND);
  }

  /** Returns a duration such as {@code 10ms}, in the model's own tick. */
  public long duration(String key, String defaultValue, Tick tick) {
    long ticks = get(key, defaultValue, tick::parse);
    if (ticks != 0) {
      noteTick(key, tick);
    }
    return ticks;
  }

  /**
   * Returns a distribution of plain numbers, written as a constant or like a factory of {@link
   * Distribution}: {@code 5}, {@code poisson(3)}, {@code 1 + 2 * beta(2, 5)}, {@code weighted(64:3,
   * 1500:1)}.
   */
  public Distribution distribution(String key, String defaultValue) {
    return get(key, defaultValue, text -> DistributionParser.parse(text, null));
  }

  /**
   * Returns a distribution of delays in the model's tick, whose times are written with units:
   * {@code 5s}, {@code weibull(1.5, 30d)}, {@code 1ms + exponential(4ms)}, {@code 20us *
   * geometric(0.1)}.
   */
  public Distribution distribution(String key, String defaultValue, Tick tick) {
    noteTick(key, tick);
    return get(key, defaultValue, text -> DistributionParser.parse(text, tick));
  }

  private void noteTick(String key, Tick tick) {
    ticksReadIn.computeIfAbsent(key, same -> EnumSet.noneOf(Tick.class)).add(tick);
  }

  /** Returns a positive rate such as {@code 45Mbps}, in bits a second. */
  public double rate(String key, String defaultValue) {
    return get(key, defaultValue, Settings::parseRate);
  }

  /** Returns a switch, written as on or off, or as true or false. */
  public boolean flag(String key, boolean defaultValue) {
    String value = choice(key, defaultValue ? "on" : "off", List.of("on", "off", "true", "false"));
    return value.equals("on") || value.equals("true");
  }

  /** Returns one of some words. */
  public String choice(String key, String defaultValue, List<String> choices) {
    String value = text(key, defaultValue);
    if (!choices.contains(value)) {
      throw InputException.unknown(prefix + key, value, choices);
    }
    return value;
  }

  /** Returns an enum's constant, written in lower case with hyphens for underscores. */
  public <E extends Enum<E>> E choice(String key, E defaultValue) {
    Map<String, E> choices = new LinkedHashMap<>();
    for (E constant : defaultValue.getDeclaringClass().getEnumConstants()) {
      choices.put(word(constant), constant);
    }
    String value = choice(key, word(defaultValue), List.copyOf(choices.keySet()));
    return choices.getOrDefault(value, defaultValue);
  }

  /** Returns the keys asked for so far, each with the value that it had. */
  public Map<String, String> used() {
    return Collections.unmodifiableMap(used);
  }

  /** Notes something that the user should hear about the input, such as a default taken. */
  public void warn(String message) {
    warnings.add(message);
  }

  /**
   * Notes a file that the model is built from, so that stored results can tell if it has changed;
   * returns it.
   */
  public Path reading(Path file) {
    files.add(file);
    return file;
  }

  /** Returns the files noted so far. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Throws an {@link InputException} if a key was given that nobody has asked for. */
  public void rejectUnknown() {
    for (String key : given.keySet()) {
      if (!used.containsKey(key)) {
        throw InputException.unknown(
            "key", prefix + key, used.keySet().stream().map(known -> prefix + known).toList());
      }
    }
  }

  /** Throws a {@link ModelException} if a time has been read, but never in the model's tick. */
  public void checkTick(Tick modelTick) {
    ticksReadIn.forEach(
        (key, ticks) -> {
          if (!ticks.contains(modelTick)) {
            throw new ModelException(
                "%s=%s was read in %ss, but the model counts %ss; give Tick.%s as the last argument of Settings.duration or distribution"
                    .formatted(
                        prefix + key,
                        used.get(key),
                        word(ticks.iterator().next()),
                        word(modelTick),
                        modelTick));
          }
        });
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <T> T parse(String text, String what, Function<String, T> read, Predicate<T> ok) {
    String expected = "'" + text + "' is not " + what;
    try {
      return Optional.of(read.apply(text))
          .filter(ok)
          .orElseThrow(() -> new InputException(expected));
    } catch (NumberFormatException e) {
      throw new InputException(expected, e);
    }
  }

  private static double parseRate(String text) {
    double bitsPerSecond = Quantity.RATE.parse(text).doubleValue();
    if (bitsPerSecond == 0 || Double.isInfinite(bitsPerSecond)) {
      throw new InputException("a rate must be above zero and finite, but got '" + text + "'");
    }
    return bitsPerSecond;
  }
}
