package dev.simkit.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers with units, as people type them: {@code 10ms}, {@code 45 Mbit/s}, {@code 64KiB}.
 */
public enum Quantity {
  /** In seconds, from ps, ns, us, ms, s, min, h and d. */
  DURATION(
      "ps 1e-12", "ns 1e-9", "us µs μs 1e-6", "ms 1e-3", "s sec 1", "min 60", "h 3600", "d 86400"),
  /** In bits a second, from bps, kbps, Mbps, Gbps and Tbps, also written as Mb/s, Mbit/s or Mb. */
  RATE(
      "bps b/s bit/s b 1",
      "kbps kb/s kbit/s kb Kbps Kb/s Kbit/s Kb 1e3",
      "Mbps Mb/s Mbit/s Mb mbps 1e6",
      "Gbps Gb/s Gbit/s Gb gbps 1e9",
      "Tbps Tb/s Tbit/s Tb tbps 1e12"),
  /** In bytes, from B, kB, MB and GB (powers of 1,000) and KiB, MiB and GiB (of 1,024). */
  SIZE("B bytes 1", "kB KB 1e3", "MB 1e6", "GB 1e9", "KiB 1024", "MiB 1048576", "GiB 1073741824"),
  /** In metres, from m and km. */
  DISTANCE("m 1", "km 1e3");

  private static final Pattern FORM =
      Pattern.compile(
          "\\h*([-+]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,3})?)\\h*+([^\\d.,\\h]*)\\h*");

  /** Each unit's usual name. */
  @SuppressWarnings("ImmutableEnumChecker") // List.copyOf is immutable.
  private final List<String> names;

  @SuppressWarnings("ImmutableEnumChecker") // So is Map.copyOf.
  private final Map<String, BigDecimal> sizesBySpelling;

  /** Takes each unit as its usual name, its other spellings and its size, with spaces between. */
  Quantity(String... units) {
    List<String> usual = new ArrayList<>();
    Map<String, BigDecimal> sizes = new HashMap<>();
    for (String unit : units) {
      String[] words = unit.split(" ", -1);
      usual.add(words[0]);
      for (int i = 0; i < words.length - 1; i++) {
        sizes.put(words[i], new BigDecimal(words[words.length - 1]));
      }
    }
    names = List.copyOf(usual);
    sizesBySpelling = Map.copyOf(sizes);
  }

  /**
   * Returns the amount in this quantity's base unit, exactly. Only 0 may go without a unit.
   *
   * @throws InputException if the text is not a non-negative number with one of the units
   */
  public BigDecimal parse(String text) {
    Matcher parts = FORM.matcher(text);
    BigDecimal amount = parts.matches() ? new BigDecimal(parts.group(1)) : null;
    if (amount == null
        || amount.signum() < 0
        || (parts.group(2).isEmpty() && amount.signum() > 0)) {
      String comma = text.contains(",") ? " (with a decimal point, and no commas)" : "";
      throw new InputException(
          "'%s' is not a %s: write a non-negative number%s and one of the units %s"
              .formatted(text, kind(), comma, String.join(", ", names)));
    }
    if (parts.group(2).isEmpty()) {
      return BigDecimal.ZERO;
    }
    BigDecimal size = sizesBySpelling.get(parts.group(2));
    if (size != null) {
      return amount.multiply(size);
    }
    throw this == RATE
        ? unknownRate(amount, parts.group(2))
        : InputException.unknown(kind() + " unit", parts.group(2), names);
  }

  private String kind() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Suggests no spelling, as the nearest is mostly wrong by a factor of 8 or of 1,000. */
  private InputException unknownRate(BigDecimal amount, String unit) {
    Matcher bytes = Pattern.compile("([kKMGT]?)(i?)(?:B|[Bb]ytes?)(?:ps|/s|/sec)?").matcher(unit);
    String hint = "";
    if (bytes.matches()) {
      String bits = amount.multiply(BigDecimal.valueOf(Byte.SIZE)).toString();
      String prefix = bytes.group(1).replace('K', 'k');
      String same = bytes.group(2).isEmpty() ? ", so write " + bits + prefix + "bps" : "";
      hint = " (it counts bytes, and rates are in bits" + same + ")";
    }
    return new InputException(
        "unknown rate unit '" + unit + "'" + hint + "; valid choices: " + String.join(", ", names));
  }
}
