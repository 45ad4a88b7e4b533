package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.Quantity;
import java.util.List;
import java.util.Map;

/** Reads what the lists of nodes and of links have in common in every format. */
public final class TopologySections {
  private static final double MAX_METRES = 1e9;

  /** Light in fibre: 5 microseconds a kilometre. */
  private static final double TICKS_PER_METRE = 5_000;

  private TopologySections() {}

  /** Returns the entries of the list under a key, or none if the key is absent. */
  public static List<YamlValue> listed(YamlValue.Mapping document, String key) {
    return document.get(key).map(list -> list.asList(key)).orElse(List.of());
  }

  /** Returns a node's keys. An entry that has none is the value of {@code name}. */
  public static YamlValue.Mapping named(YamlValue entry) {
    return entry instanceof YamlValue.Mapping mapping
        ? mapping
        : new YamlValue.Mapping(
            entry.position(), Map.of("name", new YamlValue.Entry(entry.position(), entry)));
  }

  /** Returns a link's delay or else that of its length, from keys with this prefix. */
  public static long delayTicks(ItemFields link, String prefix) {
    double metres = link.get(prefix + "length", TopologySections::metres);
    String delay = prefix + "delay";
    return link.isOtherThan("none", delay)
        ? link.duration(delay, 0)
        : Math.round(metres * TICKS_PER_METRE);
  }

  /** Parses a length of up to a million kilometres. */
  public static double metres(String length) {
    double metres = Quantity.DISTANCE.parse(length).doubleValue();
    if (metres > MAX_METRES) {
      throw new InputException("'" + length + "' must be at most 1000000km");
    }
    return metres;
  }
}
