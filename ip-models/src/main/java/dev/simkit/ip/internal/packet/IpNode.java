package dev.simkit.ip.internal.packet;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import dev.simkit.api.Tally;
import dev.simkit.api.Timer;
import dev.simkit.api.internal.view.Sample;
import dev.simkit.ip.tcp.TcpHeader;
import dev.simkit.ip.topology.Topology;
import java.util.List;
import java.util.function.IntFunction;

/** The base of wired and wireless nodes: transport agents, forwarding and the packet log. */
abstract class IpNode extends Lp {
  /** Kinds below this are the link layer's. The rest are divided among the agents. */
  static final int FIRST_AGENT_KIND = 16;

  static final int MAX_AGENTS = 16_000;

  private static final long TICKS_PER_NANOSECOND = 1_000;

  final ForwardingTable table;
  private final TransportAgent[] agents;
  private final HopWork work;
  private long workResult;

  IpNode(ForwardingTable table, int node, HopWork work) {
    this.table = table;
    this.work = work;
    List<ForwardingTable.FlowEnd> ends = table.ends(node);
    agents = new TransportAgent[ends.size()];
    for (int i = 0; i < agents.length; i++) {
      agents[i] =
          TransportAgent.of(this, ends.get(i), FIRST_AGENT_KIND + i * TransportAgent.EVENT_KINDS);
    }
  }

  /** Returns a model with an LP for each node of a topology, with the same name and number. */
  static Model model(Topology topology, IntFunction<IpNode> factory) {
    Model model =
        new Model().fact("nodes", topology.nodeCount()).fact("links", topology.links().size());
    for (int i = 0; i < topology.nodeCount(); i++) {
      int node = i;
      model.add(topology.name(node), () -> factory.apply(node));
    }
    return model;
  }

  abstract void onLinkEvent(Event event);

  /** Queues a packet for one of this node's out-links, or drops it. */
  abstract void enqueue(int outLink, long packet, long header, long sentAt);

  /** Reports the link layer's results, with the packets that it dropped or still holds. */
  abstract void reportLinks(Results out);

  @Override
  protected final void initialize() {
    for (TransportAgent agent : agents) {
      agent.start(random());
    }
  }

  @Override
  protected final void process(Event event) {
    int kind = event.kind() - FIRST_AGENT_KIND;
    if (kind < 0) {
      onLinkEvent(event);
    } else {
      agents[kind / TransportAgent.EVENT_KINDS].onEvent(kind % TransportAgent.EVENT_KINDS);
    }
  }

  @Override
  protected final void report(Results out) {
    long sent = 0;
    long delivered = 0;
    for (TransportAgent agent : agents) {
      sent += agent.packetsSent();
      delivered += agent.packetsDelivered();
    }
    out.total("packetsSent", sent);
    out.total("packetsDelivered", delivered);
    reportLinks(out);
    for (TransportAgent agent : agents) {
      agent.report(out);
    }
    if (!work.isNone()) {
      out.count("workResult", workResult);
    }
  }

  /** Sends a new packet on its way. */
  final void originate(long packet, long header) {
    log("send", packet, header);
    enqueue(table.step(Packet.hop(packet)), packet, header, now());
  }

  /** Takes a packet that has crossed a link, for the next one or for an agent. */
  final void arrive(long packet, long header, long sentAt) {
    int step = table.step(Packet.hop(packet));
    if (step >= 0) {
      log("forward", packet, header);
      enqueue(step, packet, header, sentAt);
    } else {
      log("deliver", packet, header);
      if (tracing()) {
        logDelay(packet, ~step, now() - sentAt);
      }
      agents[~step].deliver(Packet.bytes(packet), header, sentAt);
    }
  }

  final void encode(long signal) {
    compute(work.sendSteps(), signal);
  }

  final void decode(long signal) {
    compute(work.receiveSteps(), signal);
  }

  /** Each step needs the one before, and the last is reported, so no compiler can drop them. */
  private void compute(int steps, long signal) {
    if (steps > 0) {
      long value = workResult;
      for (int step = 0; step < steps; step++) {
        value = (value ^ signal) * 0x9E3779B97F4A7C15L;
      }
      workResult = value + now();
    }
  }

  /** Writes a line of the packet log, if anyone reads it. */
  final void log(String action, long packet, long header) {
    if (tracing()) {
      trace(describe(action, packet, header));
    }
  }

  /** Notes the length of the queue that a packet has joined, unless it did not wait. */
  final void logQueue(int waiting, String farEnd) {
    if (waiting > 0) {
      trace(Sample.Kind.QUEUE.line(waiting, farEnd));
    }
  }

  private void logDelay(long packet, int agent, long ticks) {
    String flow = table.flow(Packet.hop(packet)).name();
    boolean returning = table.ends(self()).get(agent).isSource();
    trace(Sample.Kind.DELAY.line(ticks / TICKS_PER_NANOSECOND, returning ? flow + "/acks" : flow));
  }

  private String describe(String action, long packet, long header) {
    Flow flow = table.flow(Packet.hop(packet));
    String numbers =
        flow instanceof Flow.Tcp
            ? " tcp seq=" + TcpHeader.sequence(header) + " ack=" + TcpHeader.acknowledgement(header)
            : " udp seq=" + header;
    return action + " " + flow.name() + numbers + " bytes=" + Packet.bytes(packet);
  }

  // These give the agents access to the LP's protected methods.

  final long clock() {
    return now();
  }

  final void scheduleSelf(long delayTicks, int kind) {
    send(self(), delayTicks, kind);
  }

  final Timer newTimer(int kind) {
    return timer(kind);
  }

  final Tally newTally(String name) {
    return tally(name);
  }
}
