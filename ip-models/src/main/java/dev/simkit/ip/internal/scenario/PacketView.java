package dev.simkit.ip.internal.scenario;

import dev.simkit.api.Report;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.report.TopologyView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds the view of a packet network's run: its map, with the load and drops of each link. */
final class PacketView {
  private static final Pattern PORT = Pattern.compile("(?s)port\\[(.*)]\\.utilisation");

  private PacketView() {}

  /** Of parallel links, routes use only one, so they are shown as one. */
  static NetworkView of(Topology map, Report report) {
    List<NetworkView.Site> sites =
        TopologyView.sites(
            map,
            node ->
                NetworkView.figure(report, node, "radio.queueDrops").longValue()
                    + NetworkView.figure(report, node, "radio.retryDrops").longValue());
    List<NetworkView.Direction> directions =
        map.links().stream()
            .flatMap(
                link ->
                    Stream.of(
                        direction(map, report, link.a(), link.b()),
                        direction(map, report, link.b(), link.a())))
            .distinct()
            .toList();
    return new NetworkView("packets", sites, directions, List.of(), 0);
  }

  /** For a network whose every link is on a route, and so in the report. */
  static NetworkView ofUsedLinks(Report report) {
    Topology.Builder map = Topology.builder();
    Map<String, Integer> numbers = new HashMap<>();
    for (Map.Entry<String, Map<String, Number>> node : report.results().entrySet()) {
      int from = numbers.computeIfAbsent(node.getKey(), map::addNode);
      for (String metric : node.getValue().keySet()) {
        Matcher port = PORT.matcher(metric);
        if (port.matches()) {
          map.addLink(from, numbers.computeIfAbsent(port.group(1), map::addNode), 1, 0);
        }
      }
    }
    return of(map.build(), report);
  }

  private static NetworkView.Direction direction(Topology map, Report report, int from, int to) {
    String port = "port[" + map.name(to) + "].";
    return new NetworkView.Direction(
        from,
        to,
        NetworkView.figure(report, map.name(from), port + "utilisation").doubleValue(),
        NetworkView.figure(report, map.name(from), port + "drops").longValue());
  }
}
