package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.networks.internal.graph.MapAttributes.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads the links' speeds, or their delays. A link that states one takes no default in its place,
 * unless the user has said so.
 */
final class LinkValues<T> {
  private static final String IGNORE = "ignore";
  private static final Pattern AMOUNT = Pattern.compile("(?i)\\p{Nd}|bps|bit|second");

  private final String key;
  private final String example;
  private final Function<Value, Optional<T>> reader;
  private final OddValues oddValues;

  /** The unit of bare numbers, {@link #IGNORE}, or empty. */
  private final String unit;

  /** The key's value must match {@code units}, as the example does. */
  LinkValues(
      Settings settings,
      String key,
      String units,
      String example,
      Function<Value, Optional<T>> reader,
      OddValues oddValues) {
    this.key = key;
    this.example = example;
    this.reader = reader;
    this.oddValues = oddValues;
    unit = settings.text(key, "");
    if (!unit.matches("|" + IGNORE + "|(?i:" + units + ")")) {
      throw new InputException(
          "%s takes a unit, such as %s, or '%s', but got '%s'"
              .formatted(key, example, IGNORE, unit));
    }
  }

  /** Returns what the first readable candidate gives. The item names the link. */
  Optional<T> of(List<Value> candidates, Supplier<String> item) {
    Optional<T> found = oddValues.firstOf(candidates, item, this::read);
    if (found.isPresent() || unit.equals(IGNORE)) {
      return found;
    }
    for (Value value : candidates) {
      try {
        // Text without a number or a unit, such as "unknown", states nothing.
        found = AMOUNT.matcher(value.text()).find() ? read(value) : found;
      } catch (InputException e) {
        String giveUnit =
            lacksUnit(value) && unit.isEmpty()
                ? "give its unit, as in --set %s=%s, or ".formatted(key, example)
                : "";
        throw new InputException(
            "%s: %s %s cannot be read: %s; or else %spass over such values with --set %s=%s"
                .formatted(
                    item.get(),
                    value.name().written(),
                    RawGraph.quote(value.text()),
                    e.getMessage(),
                    giveUnit,
                    key,
                    IGNORE),
            e);
      }
    }
    return found;
  }

  private Optional<T> read(Value value) {
    boolean takesUnit = !unit.isEmpty() && !unit.equals(IGNORE) && lacksUnit(value);
    return reader.apply(takesUnit ? new Value(value.name(), value.text() + " " + unit) : value);
  }

  /** A number in a label may be anything, and a raw speed is in bits a second. */
  private static boolean lacksUnit(Value value) {
    return MapNumbers.isBare(value.text())
        && !value.name().isLabel()
        && !value.name().meaning().equals("linkspeedraw");
  }
}
