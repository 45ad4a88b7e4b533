package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import dev.simkit.networks.internal.graph.MapAttributes.Value;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a link's own delay among its attributes. Its unit is never guessed. */
final class LinkDelay {
  /** Matches a unit of time, if case is ignored. */
  static final String UNIT = "(?:[pnuµμm]|(?:pico|nano|micro|milli)[ _-]?)?s(?:ec(?:ond)?s?)?";

  private static final Pattern FORM =
      Pattern.compile(
          "([-+−]?[\\d.,][\\d., '’]{0,40}?(?:e[-+]?\\d{1,3})?) ?(" + UNIT + ")",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern ZERO = Pattern.compile("0++(?:[.,]0*+)?");
  private static final long MAX_TICKS = 3_600 * Tick.PICOSECOND.perSecond();

  private LinkDelay() {}

  /** Returns the values that may give a link's delay, the most trusted first. */
  static List<Value> candidates(MapAttributes link) {
    return link.all("delay", "latency", "linkdelay", "linklatency");
  }

  /**
   * Returns the delay in ticks.
   *
   * @throws InputException saying why, if the value is none
   */
  static Optional<Long> of(Value value) {
    Matcher parts = FORM.matcher(value.text());
    if (!parts.matches()) {
      if (ZERO.matcher(value.text()).matches()) {
        return Optional.of(0L);
      }
      throw new InputException(
          "it is no time with a unit; write one as in 5ms, or in the name as in "
              + value.name().meaning()
              + "_ms");
    }
    double ticks = MapNumbers.amount(parts.group(1)) * ticksIn(parts.group(2));
    if (ticks < 0 || ticks > (double) MAX_TICKS) {
      throw new InputException("a delay must be from 0s to 1h");
    }
    return Optional.of(Math.round(ticks));
  }

  /** Returns whether text is a number with a unit of time, and nothing else. */
  static boolean looksLikeOne(String text) {
    return FORM.matcher(text).matches();
  }

  private static double ticksIn(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT);
    return switch (lower.charAt(0)) {
      case 'p' -> 1;
      case 'n' -> 1e3;
      case 'm' -> lower.startsWith("micro") ? 1e6 : 1e9;
      case 's' -> 1e12;
      default -> 1e6;
    };
  }
}
