package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.networks.internal.graph.MapAttributes.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a link's speed among its attributes: a number, a rate in a label, or a carrier's name. */
final class LinkSpeed {
  /** Matches a unit of rate, if case is ignored. */
  static final String UNIT = "[kmgt]?(?:bps|b/s|bits?/s(?:ec)?)|[kmgt](?:bits?|b)";

  /** A leading count, as in "2 x E3", is of links bundled into one. */
  private static final String BUNDLE = "(?:(?<![\\d.,])(\\d{1,3}) ?[x×*] ?|(?<![a-z\\d.,]))";

  private static final Pattern RATE =
      Pattern.compile(
          BUNDLE
              + "((?:\\d{1,3}(?:[ '’]\\d{3}){1,4}|\\.?\\d[\\d.,]{0,30})(?:e[-+]?\\d{1,2})?) ?"
              + "(?:([kmgt]?)(?:bps|b/s|bits?/s(?:ec)?)|([kmgt])(?:bits?|b|be|e)?)(?![a-z\\d])");
  private static final Pattern CARRIER =
      Pattern.compile(BUNDLE + "(oc|sts|stm|ds|t|e)[- ]?(\\d{1,4})[cx]?(?![a-z\\d])");
  private static final Pattern BYTES = Pattern.compile("\\d ?[kmgtKMGT]?B(ps|/s|yte)?(?![A-Za-z])");

  /** Drawing programs label edges e0, e1 and so on, which is no claim that one is an E1 line. */
  private static final Pattern EDGE_NUMBER = Pattern.compile("e\\d+");

  private static final Pattern METRES = Pattern.compile("(?<=\\d) ?m\\b(?!/)");
  private static final Pattern NEGATIVE = Pattern.compile("[-−][\\d.]");
  private static final double OC_1 = 51.84e6;
  private static final Map<String, Double> COPPER =
      Map.of(
          "t1", 1.544e6, "ds1", 1.544e6, "t3", 44.736e6, "ds3", 44.736e6, "e1", 2.048e6, "e3",
          34.368e6);

  private LinkSpeed() {}

  /** Returns the values that may give a link's speed, the most trusted first. */
  static List<Value> candidates(MapAttributes link) {
    List<Value> values = link.all("linkspeedraw");
    List<Value> speeds = link.all("linkspeed");
    Optional<String> units = link.first("linkspeedunits");
    if (units.isPresent() && !speeds.isEmpty() && MapNumbers.isBare(speeds.get(0).text())) {
      Value number = speeds.remove(0);
      values.add(new Value(number.name(), number.text() + units.get()));
    }
    values.addAll(link.all("bandwidth", "speed", "capacity"));
    values.addAll(speeds);
    values.addAll(link.all("linklabel", "linktype"));
    for (Value label : link.all("label", "edgelabel", "drawnlabel")) {
      if (!EDGE_NUMBER.matcher(label.text()).matches()) {
        values.add(label);
      }
    }
    values.addAll(link.all("bw", "rate"));
    return values;
  }

  /**
   * Returns the speed in bits a second, or nothing for a label that is about something else.
   *
   * @throws InputException saying why, if the value should be a speed and is none
   */
  static Optional<Double> of(Value value) {
    String meaning = value.name().meaning();
    boolean isLabel = value.name().isLabel();
    OptionalDouble found =
        meaning.equals("linkspeedraw")
            ? OptionalDouble.of(MapNumbers.amount(value.text()))
            : inText(value.text());
    if (found.isEmpty()) {
      if (isLabel) {
        return Optional.empty();
      }
      throw new InputException("it is no rate with a unit, such as 10Mbps");
    }
    double speed = found.getAsDouble();
    boolean isNegative = !isLabel && NEGATIVE.matcher(value.text()).lookingAt();
    if (isNegative || speed < 1 || Double.isInfinite(speed)) {
      throw new InputException("a speed must be finite and at least 1bps");
    }
    return Optional.of(speed);
  }

  /** Returns whether text is a rate or a carrier's name, and nothing else. */
  static boolean looksLikeOne(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return RATE.matcher(lower).matches() || CARRIER.matcher(lower).matches();
  }

  private static OptionalDouble inText(String text) {
    String lower = METRES.matcher(text).replaceAll(" metres").toLowerCase(Locale.ROOT);
    Matcher rate = RATE.matcher(lower);
    if (rate.find()) {
      if (BYTES.matcher(text).find()) {
        throw new InputException("it may be in bytes; write it in bits, such as Mbps");
      }
      String prefix = rate.group(3) == null ? rate.group(4) : rate.group(3);
      double scale = prefix.isEmpty() ? 1 : StrictMath.pow(1_000, 1 + "kmgt".indexOf(prefix));
      return OptionalDouble.of(bundle(rate) * Math.rint(scale * MapNumbers.amount(rate.group(2))));
    }
    Matcher carrier = CARRIER.matcher(lower);
    while (carrier.find()) {
      double speed = carrierSpeed(carrier.group(2), Integer.parseInt(carrier.group(3)));
      if (speed > 0) {
        return OptionalDouble.of(bundle(carrier) * speed);
      }
    }
    return OptionalDouble.empty();
  }

  private static double carrierSpeed(String family, int level) {
    return switch (family) {
      case "oc", "sts" -> level * OC_1;
      case "stm" -> level * 3 * OC_1;
      default -> COPPER.getOrDefault(family + level, 0.0);
    };
  }

  private static int bundle(Matcher match) {
    return match.group(1) == null ? 1 : Integer.parseInt(match.group(1));
  }
}
