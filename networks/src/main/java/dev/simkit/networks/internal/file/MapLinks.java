package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.Topology;
import java.util.ArrayList;
import java.util.List;

/** Holds the links of a map to the limits of a scenario file. */
public final class MapLinks {
  private MapLinks() {}

  /**
   * Returns the links, unless there are too many. One whose speed no scenario file could give is
   * refused or, with {@code map-speed-unit=ignore}, takes the default rate.
   *
   * @param defaultLink the fields of a link, whose position is the map's file
   */
  public static List<Link> of(Topology map, ItemFields defaultLink, Settings settings) {
    ItemGroup.checkLimit(map.links().size(), defaultLink, "links");
    double defaultRate = defaultLink.rate("rate");
    List<Link> odd = map.links().stream().filter(MapLinks::isOdd).toList();
    List<Link> links = new ArrayList<>(map.links());
    if (!odd.isEmpty()) {
      links.replaceAll(
          link ->
              isOdd(link) ? new Link(link.a(), link.b(), defaultRate, link.delayTicks()) : link);
      String problem =
          "%s: %s of %s links, the first from '%s' to '%s', have a speed outside 1kbps to 10Tbps"
              .formatted(
                  defaultLink.position(),
                  odd.size(),
                  links.size(),
                  map.name(odd.get(0).a()),
                  map.name(odd.get(0).b()));
      if (!settings.text("map-speed-unit", "").equals("ignore")) {
        throw new InputException(
            problem + "; correct them, or pass over them with --set map-speed-unit=ignore");
      }
      settings.warn(problem + ", and take " + defaultLink.text("rate"));
    }
    return links;
  }

  private static boolean isOdd(Link link) {
    return link.bitsPerSecond() < ItemFields.MIN_RATE || link.bitsPerSecond() > ItemFields.MAX_RATE;
  }
}
