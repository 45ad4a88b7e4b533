package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.Quantity;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The typed values of one item of a file, looked up in layers: say the command line, then the item,
 * then defaults. An item may be one member of a group, and then takes its own element of each list.
 *
 * @param item what to call it in messages, such as {@code switch 'a'}
 * @param position where it is, as {@code file:line}
 * @param layers the first that has a key gives its value
 * @param member its number in its group, from 0
 */
public record ItemFields(String item, String position, List<YamlValue.Mapping> layers, int member) {
  private static final long MAX_TICKS = Time.seconds(1e6);
  public static final double MIN_RATE = 1e3;
  public static final double MAX_RATE = 1e13;

  /** Returns the fields of another member of the same group. */
  public ItemFields member(int number) {
    return new ItemFields(item, position, layers, number);
  }

  /** Returns whether a key has a value other than this word, such as {@code none}. */
  public boolean isOtherThan(String word, String key) {
    return find(key).isPresent() && !text(key).equalsIgnoreCase(word);
  }

  /** Returns a value converted by a function, which throws {@link InputException} to refuse it. */
  public <T> T get(String key, Function<String, T> parser) {
    return read(key, settings -> settings.get(key, "", parser));
  }

  public String text(String key) {
    return value(key).asText(item + ": " + key);
  }

  public long count(String key, long min, long max) {
    return read(key, settings -> settings.count(key, min, min, max));
  }

  public double number(String key, double min, double max) {
    return read(key, settings -> settings.number(key, min, min, max));
  }

  /** Returns a positive fraction, written as a number or as a percentage. */
  public double fraction(String key, double max) {
    return get(
        key,
        text -> {
          double fraction = parseFraction(text);
          return require(
              fraction,
              fraction > 0 && fraction <= max,
              text,
              "a number or a percentage above 0 and at most " + max);
        });
  }

  /** Returns a duration in picoseconds, up to a million seconds. */
  public long duration(String key, long minTicks) {
    return get(
        key,
        text -> {
          long ticks = Tick.PICOSECOND.parse(text);
          String range = "from " + Tick.PICOSECOND.format(minTicks) + " to 1000000s";
          return require(ticks, ticks >= minTicks && ticks <= MAX_TICKS, text, range);
        });
  }

  public double rate(String key) {
    return get(
        key,
        text -> {
          double rate = Quantity.RATE.parse(text).doubleValue();
          return require(
              rate, rate >= MIN_RATE && rate <= MAX_RATE, text, "from 1kbps to 10000Gbps");
        });
  }

  public long bytes(String key, long min, long max) {
    return get(
        key,
        text -> {
          double bytes = Quantity.SIZE.parse(text).doubleValue();
          boolean valid = bytes >= (double) min && bytes <= (double) max;
          return require(Math.round(bytes), valid, text, "from " + min + "B to " + max + "B");
        });
  }

  public String choice(String key, List<String> choices) {
    return readWord(key, settings -> settings.choice(key, "", choices));
  }

  /** Returns an enum's constant, written with hyphens for underscores. */
  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    return readWord(key, settings -> settings.choice(key, type.getEnumConstants()[0]));
  }

  public boolean flag(String key) {
    List<String> words = List.of("on", "off", "true", "false", "yes", "no");
    return words.indexOf(choice(key, words)) % 2 == 0;
  }

  /** Makes a value from several keys, and names the item in the error if they conflict. */
  public <T> T combine(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      // An error in a single key has named its own line and this item already.
      throw message.contains(": " + item + ": ") ? e : error(message);
    }
  }

  /** Returns an error that names this item. */
  public InputException error(String message) {
    return new InputException(position + ": " + item + ": " + message);
  }

  private Optional<YamlValue> find(String key) {
    return layers.stream().flatMap(layer -> layer.get(key).stream()).findFirst();
  }

  /** Where a key has no default, null is a word like any other: a node may have that name. */
  private Optional<YamlValue> findNull(String key) {
    return layers.stream()
        .flatMap(layer -> Stream.ofNullable(layer.entries().get(key)))
        .map(YamlValue.Entry::value)
        .findFirst();
  }

  private YamlValue value(String key) {
    YamlValue value =
        find(key).or(() -> findNull(key)).orElseThrow(() -> error("'" + key + "' is missing"));
    return value instanceof YamlValue.Sequence list && !list.items().isEmpty()
        ? list.items().get(member % list.items().size())
        : value;
  }

  private <T> T readWord(String key, Function<Settings, T> reader) {
    return read(key, text(key).toLowerCase(Locale.ROOT), reader);
  }

  private <T> T read(String key, Function<Settings, T> reader) {
    return read(key, text(key), reader);
  }

  private <T> T read(String key, String text, Function<Settings, T> reader) {
    try {
      return reader.apply(Settings.of(Map.of(key, text)));
    } catch (InputException e) {
      throw value(key).error(item + ": " + e.getMessage());
    }
  }

  private static double parseFraction(String text) {
    try {
      return text.endsWith("%")
          ? new BigDecimal(text.substring(0, text.length() - 1).strip()).doubleValue() / 100
          : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static <T> T require(T value, boolean valid, String text, String expected) {
    if (!valid) {
      throw new InputException("'" + text + "' must be " + expected);
    }
    return value;
  }
}
