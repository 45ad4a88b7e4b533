package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The two columns that a trace needs, and how their units are spelt. */
public enum TraceColumn {
  TIME(
      "milli|micro|nano|pico|[muµμnp]",
      "seconds?|secs?|s",
      "minutes?|mins?|hours?|hrs?|h|days?|d",
      "s, ms, us, ns, ps, min, h or a multiple such as 10ms"),
  SIZE(
      "kilo|mega|giga|kibi|mebi|gibi|[kmg]i?",
      "bytes?|octets?|bits?|b",
      "(?!)",
      "bytes, bits, kB, KiB, kbit, MB or a multiple such as 53B");

  private static final Pattern MULTIPLE =
      Pattern.compile("(?:(\\d{1,9}+(?:\\.\\d{1,12}+)?)(?:/([1-9]\\d{0,11}+))? *+)?(\\p{L}.*)");

  /** Matches a unit, as a {@code prefix}, a {@code gap} and a {@code base}, or as {@code other}. */
  final Pattern spelling;

  /** The units to offer in a message. */
  final String choices;

  TraceColumn(String prefixes, String bases, String withoutPrefix, String choices) {
    this.choices = choices;
    spelling =
        HeadingWords.word(
            "(?:(?<prefix>%s)(?<gap>[ _.-]{0,2}))?(?<base>%s)|(?<other>%s)"
                .formatted(prefixes, bases, withoutPrefix));
  }

  /** Returns the value of this column's {@code -unit} key, unless it is neither auto nor a unit. */
  public String checkUnit(String text) {
    return given(text).isPresent() ? text : ColumnDetector.AUTO;
  }

  /** Returns {@code time} or {@code size}, with which the column's keys begin. */
  String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Reads a unit that the user gave, such as {@code ms} or {@code 1/90000s}; none for auto. */
  Optional<TraceUnit> given(String text) {
    if (text.equalsIgnoreCase(ColumnDetector.AUTO)) {
      return Optional.empty();
    }
    Matcher parts = MULTIPLE.matcher(text);
    Matcher unit = spelling.matcher(parts.matches() ? parts.group(3) : "");
    if (unit.matches() && !isBitsOrBytes(unit)) {
      TraceUnit single = readings(unit).get(0);
      if (parts.group(1) == null) {
        return Optional.of(single);
      }
      BigDecimal divisor = new BigDecimal(Objects.requireNonNullElse(parts.group(2), "1"));
      BigDecimal scale =
          single
              .scale()
              .multiply(new BigDecimal(parts.group(1)))
              .divide(divisor, MathContext.DECIMAL128);
      if (scale.signum() > 0) {
        return Optional.of(new TraceUnit(scale, "units of " + text));
      }
    }
    throw new InputException("'" + text + "' is no unit of " + noun() + "; write " + choices);
  }

  /** People write {@code kb} for both. */
  static boolean isBitsOrBytes(Matcher unit) {
    return "b".equals(unit.group("base"));
  }

  /** Returns what a match of {@link #spelling} may mean, with the usual meaning first. */
  List<TraceUnit> readings(Matcher unit) {
    String prefix = lowerCase(unit, "prefix");
    if (this == TIME) {
      return List.of(time(prefix, lowerCase(unit, "other")));
    }
    List<Boolean> inBits =
        isBitsOrBytes(unit)
            ? List.of(false, true)
            : List.of(lowerCase(unit, "base").startsWith("bit"));
    return inBits.stream().flatMap(bits -> sizes(prefix, bits)).toList();
  }

  private static TraceUnit time(String prefix, String other) {
    if (!other.isEmpty()) {
      return switch (other.charAt(0)) {
        case 'm' -> new TraceUnit(BigDecimal.valueOf(60), "min");
        case 'h' -> new TraceUnit(BigDecimal.valueOf(3_600), "h");
        default -> new TraceUnit(BigDecimal.valueOf(86_400), "d");
      };
    }
    return switch (prefix) {
      case "" -> new TraceUnit(BigDecimal.ONE, "s");
      case "m", "milli" -> new TraceUnit(new BigDecimal("1e-3"), "ms");
      case "n", "nano" -> new TraceUnit(new BigDecimal("1e-9"), "ns");
      case "p", "pico" -> new TraceUnit(new BigDecimal("1e-12"), "ps");
      default -> new TraceUnit(new BigDecimal("1e-6"), "us");
    };
  }

  /** A decimal prefix is also used for powers of 1,024. */
  private static Stream<TraceUnit> sizes(String prefix, boolean bits) {
    int power = prefix.isEmpty() ? 0 : 1 + "kmg".indexOf(prefix.charAt(0));
    String base = bits ? "bits" : "bytes";
    return (prefix.endsWith("i") ? Stream.of(1024) : Stream.of(1000, 1024))
        .map(step -> BigDecimal.valueOf(step).pow(power))
        .map(
            count ->
                new TraceUnit(
                    bits ? count.multiply(new BigDecimal("0.125")) : count,
                    power == 0 ? base : "units of " + count + " " + base));
  }

  private static String lowerCase(Matcher unit, String group) {
    // By way of upper case, since the pattern also takes the Turkish forms of i.
    return Objects.requireNonNullElse(unit.group(group), "")
        .replace('İ', 'i')
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }
}
