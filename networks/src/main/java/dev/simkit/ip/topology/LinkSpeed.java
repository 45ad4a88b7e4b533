package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.ip.topology.RawGraph.Attributes;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a link's speed among its attributes: a number, a rate in a label, or a carrier's name. */
final class LinkSpeed {
  /** A leading count, as in "2 x E3", is of links bundled into one. */
  private static final String BUNDLE = "(?:(?<![\\d.,])(\\d{1,3}) ?[x×*] ?|(?<![a-z\\d.,]))";

  private static final Pattern RATE =
      Pattern.compile(
          BUNDLE
              + "((?:\\d{1,3}(?:[ '’]\\d{3}){1,4}|\\.?\\d[\\d.,]{0,30})(?:e\\+?\\d{1,2})?) ?"
              + "(?:([kmgt]?)(?:bps|b/s|bits?/s(?:ec)?)|([kmgt])(?:bits?|b|be|e)?)(?![a-z\\d])");
  private static final Pattern CARRIER =
      Pattern.compile(BUNDLE + "(oc|sts|stm|ds|t|e)[- ]?(\\d{1,4})[cx]?(?![a-z\\d])");
  private static final Pattern BYTES = Pattern.compile("\\d ?[kKMGT]?B(ps|/s|yte)?(?![A-Za-z])");

  /** Drawing programs label edges e0, e1 and so on, which is no claim that one is an E1 line. */
  private static final Pattern EDGE_NUMBER = Pattern.compile("e\\d+");

  private static final Pattern METRES = Pattern.compile("(?<=\\d) ?m\\b(?!/)");
  private static final double OC_1 = 51.84e6;
  private static final Map<String, Double> COPPER =
      Map.of(
          "t1", 1.544e6, "ds1", 1.544e6, "t3", 44.736e6, "ds3", 44.736e6, "e1", 2.048e6, "e3",
          34.368e6);

  private LinkSpeed() {}

  /** Returns the speed in bits a second. A number whose unit cannot be told is no speed. */
  static OptionalDouble of(Attributes link) {
    Optional<String> raw = link.first("linkspeedraw");
    if (raw.isPresent()) {
      return OptionalDouble.of(MapNumbers.amount("LinkSpeedRaw", raw.get()));
    }
    Optional<String> withUnit =
        link.first("linkspeed")
            .flatMap(speed -> link.first("linkspeedunits").map(unit -> speed + unit));
    Stream<String> labels =
        link.all("label").filter(label -> !EDGE_NUMBER.matcher(label).matches());
    return Stream.of(
            withUnit.stream(),
            link.all("bandwidth", "speed", "capacity", "linkspeed", "linklabel", "linktype"),
            labels)
        .flatMap(texts -> texts)
        .map(LinkSpeed::inText)
        .filter(OptionalDouble::isPresent)
        .findFirst()
        .orElse(OptionalDouble.empty());
  }

  private static OptionalDouble inText(String text) {
    String lower = METRES.matcher(text).replaceAll(" metres").toLowerCase(Locale.ROOT);
    Matcher rate = RATE.matcher(lower);
    if (rate.find()) {
      if (BYTES.matcher(text).find()) {
        throw new InputException(
            "speed '" + text + "' may be in bytes: write it in bits, such as Mbps");
      }
      String prefix = rate.group(3) == null ? rate.group(4) : rate.group(3);
      double scale = prefix.isEmpty() ? 1 : StrictMath.pow(1_000, 1 + "kmgt".indexOf(prefix));
      return OptionalDouble.of(
          bundle(rate) * Math.rint(scale * MapNumbers.amount("speed", rate.group(2))));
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
