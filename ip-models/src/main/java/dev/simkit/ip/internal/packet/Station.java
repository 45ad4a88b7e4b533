package dev.simkit.ip.internal.packet;

import dev.simkit.api.Event;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.Timer;
import java.util.List;

/**
 * A wireless node: CSMA/CA with acknowledgements and binary exponential back-off, as in 802.11's
 * basic access. Each frame is announced to every station in range as it starts, and that station
 * tells itself when it ends.
 */
final class Station extends IpNode {
  // What a frame is to the station that hears it. Add END_OFFSET for the kind of its end.
  private static final int DATA = 0;
  private static final int REPEATED_DATA = 1;
  private static final int OVERHEARD_DATA = 2;
  private static final int ACK = 3;
  private static final int OVERHEARD_ACK = 4;
  private static final int END_OFFSET = 5;

  private static final int BACKOFF_OVER = 2 * END_OFFSET;
  private static final int ACK_OVERDUE = BACKOFF_OVER + 1;

  /** A station in range, and how long this one's signal takes to reach it. */
  record Neighbour(int station, long delayTicks) {}

  @ReadOnly private final Neighbour[] neighbours;
  private final LineRate rate;
  private final InterfaceQueue queue;
  private final Radio radio = new Radio();
  private final DcfBackoff backoff = new DcfBackoff(random());
  private final Timer access = timer(BACKOFF_OVER);
  private final Timer ackTimeout = timer(ACK_OVERDUE);
  private int failures;

  /**
   * Whether the next station has the first packet, even if its acknowledgement was garbled. This
   * does the job of a receiver's cache of sequence numbers, and keeps the packet from being counted
   * in two places; the protocol itself never acts on it.
   */
  private boolean receivedByNextHop;

  private long attempts;
  private long failedAttempts;
  private long queueDrops;
  private long retryDrops;

  Station(
      ForwardingTable table,
      int node,
      List<Neighbour> neighbours,
      double bitsPerSecond,
      int queuePackets,
      HopWork work) {
    super(table, node, work);
    this.neighbours = neighbours.toArray(Neighbour[]::new);
    this.rate = LineRate.of(bitsPerSecond);
    this.queue = new InterfaceQueue(queuePackets);
  }

  @Override
  void enqueue(int outLink, long packet, long header, long sentAt) {
    if (!queue.offer(packet, header, sentAt)) {
      queueDrops++;
      log("drop", packet, header);
    } else if (queue.size() == 1) {
      backoff.drawIfBusy(now());
      contend();
    } else if (tracing()) {
      logQueue(queue.size() - 1, "");
    }
  }

  @Override
  void onLinkEvent(Event event) {
    int kind = event.kind();
    if (kind < END_OFFSET) {
      onFrameStart(kind, event);
    } else if (kind < BACKOFF_OVER) {
      onFrameEnd(kind - END_OFFSET, event);
    } else if (kind == BACKOFF_OVER) {
      transmitData();
    } else {
      onAckOverdue();
    }
  }

  private void onFrameStart(int frame, Event event) {
    radio.signalStarts(now());
    backoff.pause(now());
    access.cancel();
    receivedByNextHop |= frame == ACK;
    long ticks = frame >= ACK ? Dcf.ACK : Dcf.frameTicks(Packet.bytes(event.a()), rate);
    send(self(), ticks, frame + END_OFFSET, event.a(), event.b(), event.c());
  }

  private void onFrameEnd(int frame, Event event) {
    decode(event.b());
    boolean intact = radio.signalEnds();
    if (!intact || frame == OVERHEARD_DATA) {
      // Leave room for an acknowledgement that may be out of range. With a DIFS, this is EIFS.
      radio.reserveUntil(now() + Dcf.SIFS + Dcf.ACK);
      if (frame <= REPEATED_DATA) {
        log("collision", event.a(), event.b());
      }
    } else if (frame == ACK) {
      ackTimeout.cancel();
      finishPacket();
    } else if (frame != OVERHEARD_ACK) {
      receiveData(frame == DATA, event.a(), event.b(), event.c());
    }
    contend();
  }

  private void receiveData(boolean isNew, long packet, long header, long sentAt) {
    int sender = table.node(Packet.hop(packet) - 1);
    radio.transmitUntil(now() + Dcf.SIFS + Dcf.ACK);
    broadcast(Dcf.SIFS, sender, ACK, OVERHEARD_ACK, 0, 0, 0);
    // If the run ends before the sender can tell, the packet still counts as in flight there.
    if (isNew && Dcf.SIFS + delayTo(sender) < endTime() - now()) {
      arrive(packet, header, sentAt);
    }
  }

  /** Lets the back-off run if nothing holds it up, and arranges to transmit when it is over. */
  private void contend() {
    if (radio.hearsSignal() || ackTimeout.isSet()) {
      return;
    }
    backoff.resume(radio.idleFrom(now()));
    if (queue.size() > 0 && !access.isSet()) {
      access.set(Math.max(0, backoff.dueTime() - now()));
    }
  }

  private void transmitData() {
    long packet = Packet.atNextHop(queue.packet());
    int receiver = table.node(Packet.hop(packet));
    long ticks = Dcf.TURNAROUND + Dcf.frameTicks(Packet.bytes(packet), rate);
    attempts++;
    log("transmit", packet, queue.header());
    backoff.pause(now());
    radio.transmitUntil(now() + ticks);
    int frame = receivedByNextHop ? REPEATED_DATA : DATA;
    broadcast(
        Dcf.TURNAROUND, receiver, frame, OVERHEARD_DATA, packet, queue.header(), queue.sentAt());
    // One tick after the acknowledgement would have ended.
    ackTimeout.set(ticks + 2 * delayTo(receiver) + Dcf.SIFS + Dcf.ACK + 1);
  }

  private void broadcast(
      long leadTicks,
      int receiver,
      int frame,
      int overheard,
      long packet,
      long header,
      long sentAt) {
    encode(header);
    for (Neighbour to : neighbours) {
      int kind = to.station() == receiver ? frame : overheard;
      send(to.station(), leadTicks + to.delayTicks(), kind, packet, header, sentAt);
    }
  }

  private long delayTo(int station) {
    for (Neighbour neighbour : neighbours) {
      if (neighbour.station() == station) {
        return neighbour.delayTicks();
      }
    }
    throw new IllegalArgumentException("station " + station + " is out of range");
  }

  private void onAckOverdue() {
    failedAttempts++;
    if (++failures < Dcf.MAX_ATTEMPTS) {
      backoff.draw(failures);
    } else {
      if (!receivedByNextHop) {
        retryDrops++;
        log("abandon", queue.packet(), queue.header());
      }
      finishPacket();
    }
    contend();
  }

  private void finishPacket() {
    queue.removeFirst();
    receivedByNextHop = false;
    failures = 0;
    backoff.draw(0);
  }

  @Override
  void reportLinks(Results out) {
    out.count("radio.attempts", attempts);
    out.count("radio.failedAttempts", failedAttempts);
    out.count("radio.queueDrops", queueDrops);
    out.count("radio.retryDrops", retryDrops);
    out.total("packetsDropped", queueDrops + retryDrops);
    out.total("packetsInFlight", queue.size() - (receivedByNextHop ? 1 : 0));
  }
}
