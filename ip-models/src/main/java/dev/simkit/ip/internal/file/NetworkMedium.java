package dev.simkit.ip.internal.file;

import dev.simkit.api.Model;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.topology.Topology;
import java.util.List;

/** A file's network without its traffic: nodes and links, or stations and a radio channel. */
sealed interface NetworkMedium permits WiredMedium, WirelessMedium {
  int MAX_QUEUE_PACKETS = 1_000_000;

  /** Returns the nodes, with a link for each hop that a packet can take. */
  Topology topology();

  /** Returns the nodes, with only those links that are wires. */
  Topology wiring();

  /** Returns what to tell a user whose flow has no route. */
  String howToConnect();

  /** Routes the flows, and returns a model that has no end time yet. */
  Model model(List<Flow> flows, HopWork work);
}
