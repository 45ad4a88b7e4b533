package dev.simkit.networks.internal.file;

import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Holds the links of a map to the limits of a scenario file. */
public final class MapLinks {
  private MapLinks() {}

  /**
   * Returns the links, unless there are too many. One whose speed no scenario file could give takes
   * the default rate, with a warning.
   *
   * @param defaultLink the fields of a link, whose position is the map's file
   */
  public static List<Link> of(Topology map, ItemFields defaultLink, Consumer<String> warn) {
    ItemGroup.checkLimit(map.links().size(), defaultLink, "links");
    double defaultRate = defaultLink.rate("rate");
    List<Link> odd = map.links().stream().filter(MapLinks::isOdd).toList();
    List<Link> links = new ArrayList<>(map.links());
    if (!odd.isEmpty()) {
      links.replaceAll(
          link ->
              isOdd(link) ? new Link(link.a(), link.b(), defaultRate, link.delayTicks()) : link);
      warn.accept(
          "%s: %s of %s links, the first from '%s' to '%s', have a speed outside 1kbps to 10Tbps, and take %s"
              .formatted(
                  defaultLink.position(),
                  odd.size(),
                  links.size(),
                  map.name(odd.get(0).a()),
                  map.name(odd.get(0).b()),
                  defaultLink.text("rate")));
    }
    return links;
  }

  private static boolean isOdd(Link link) {
    return link.bitsPerSecond() < ItemFields.MIN_RATE || link.bitsPerSecond() > ItemFields.MAX_RATE;
  }
}
