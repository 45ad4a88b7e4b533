package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Results;
import dev.simkit.api.Time;
import dev.simkit.atm.internal.cell.Aal5;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.CellLp;
import dev.simkit.atm.internal.signalling.CallMessage;
import org.jspecify.annotations.Nullable;

/**
 * What all sources and sinks share: placing or answering the call, cutting frames into cells, and
 * the link to the switch. A frame's cells are all sent at once, each for the time at which the link
 * will have carried it.
 */
public abstract class AtmHost extends CellLp {
  private static final int START = 1;
  private static final int STOP = 2;

  /** Traffic models number the kinds of their own events from here. */
  static final int FIRST_MODEL_KIND = 3;

  private enum State {
    WAITING,
    CONNECTED,
    REJECTED,
    RELEASED
  }

  final HostConfig host;
  private final @Nullable CellReceiver receiver;
  private final Counter transmitted = counter("cellsTransmitted");
  private State state = State.WAITING;
  private long connectedAt = -1;
  private long cellsSent;
  private long linkFreeAt;

  AtmHost(HostConfig host) {
    super(host.table());
    this.host = host;
    receiver =
        host.fixedDelayTicks() == HostConfig.RECEIVES_NOTHING
            ? null
            : new CellReceiver(
                host.fixedDelayTicks(),
                histogram("delayVariationNanos"),
                counter("cellsLost"),
                counter("cellsTagged"));
  }

  /** Called when the call is up. */
  void begin() {}

  /** Handles an event of the traffic model's own, unless the call has been released. */
  void handle(Event event) {}

  /** Handles an intact frame of an unreleased call. A frame of one cell carries no word. */
  void onFrame(int bytes, long word) {}

  @Override
  protected final void initialize() {
    CallSchedule schedule = host.schedule();
    if (host.isCaller() || !isSignalled()) {
      long stagger = schedule.staggerTicks() > 0 ? random().nextLong(schedule.staggerTicks()) : 0;
      send(self(), schedule.startTicks() + stagger, START);
      if (schedule.stopTicks() < Long.MAX_VALUE) {
        send(self(), schedule.stopTicks(), STOP);
      }
    }
  }

  @Override
  protected final void process(Event event) {
    int kind = event.kind();
    if (kind == Cell.KIND) {
      receive(event.a(), event.b(), event.c());
    } else if (kind == START && isSignalled()) {
      sendMessage(CallMessage.SETUP, 0);
    } else if (kind == START) {
      connect();
    } else if (kind == STOP) {
      release();
    } else if (state != State.RELEASED) {
      handle(event);
    }
  }

  private void receive(long header, long sentAt, long payload) {
    if (Cell.isSignalling(header)) {
      if (Cell.has(header, Cell.LAST)) {
        onMessage(payload);
      }
    } else if (receiver != null) {
      int bytes = receiver.accept(header, now() - sentAt, payload);
      if (bytes >= 0 && state != State.RELEASED) {
        onFrame(bytes, payload);
      }
    }
  }

  private void onMessage(long message) {
    switch (CallMessage.of(message)) {
      case SETUP -> sendMessage(CallMessage.CONNECT, CallMessage.hop(message) - 1);
      case CONNECT -> {
        // A call that was stopped while it was being set up can be released only now.
        sendMessage(state == State.RELEASED ? CallMessage.RELEASE : CallMessage.CONNECT_ACK, 0);
        connect();
      }
      case CONNECT_ACK -> connect();
      case REJECT -> state = State.REJECTED;
      case RELEASE -> state = State.RELEASED;
    }
  }

  private void connect() {
    if (state == State.WAITING) {
      state = State.CONNECTED;
      connectedAt = now();
      begin();
    }
  }

  /** Ends the call. The called host does this only to a permanent one. */
  final void release() {
    if (state == State.CONNECTED && isSignalled()) {
      sendMessage(CallMessage.RELEASE, 0);
    }
    if (state != State.REJECTED) {
      state = State.RELEASED;
    }
  }

  private boolean isSignalled() {
    return host.schedule().setup() == CallSchedule.Setup.SIGNALLED;
  }

  private void sendMessage(CallMessage type, int hop) {
    for (int cell = 0; cell < type.cells(); cell++) {
      transmit(type.header(cell), type.message(host.call(), hop));
    }
  }

  /** Sends a cell that is part of no frame. */
  final void sendCell() {
    transmit(Cell.withNumber(host.header(), cellsSent++), 0);
  }

  /** Sends an AAL5 frame. Its first cell carries its length, and its last a word of content. */
  final void sendFrame(int bytes, long word) {
    int last = Aal5.cells(bytes) - 1;
    for (int cell = 0; cell <= last; cell++) {
      long flags = Cell.FRAMED | (cell == 0 ? Cell.FIRST : 0) | (cell == last ? Cell.LAST : 0);
      long payload = cell == 0 ? bytes : cell == last ? word : 0;
      transmit(Cell.withNumber(host.header() | flags, cellsSent++), payload);
    }
  }

  /**
   * Sends the next packet of a picture or a trace's row, and returns its size. If bytes remain, an
   * event of this kind follows after the spacing, with them in {@code a} and the spacing in {@code
   * b}.
   */
  final int sendPacket(int kind, int packetBytes, long unsentBytes, long spacingTicks) {
    int bytes = (int) Math.min(unsentBytes, packetBytes);
    sendFrame(bytes, 0);
    if (unsentBytes > bytes) {
      send(self(), spacingTicks, kind, unsentBytes - bytes, spacingTicks);
    }
    return bytes;
  }

  private void transmit(long header, long payload) {
    AtmLink link = host.link();
    long start = Math.max(now(), linkFreeAt);
    linkFreeAt = start + link.cellTicks();
    transmitted.increment();
    forwardCell(host.inputPort(), start - now() + link.transitTicks(), header, start, payload);
  }

  /** Returns how long the link needs for the cells that it has been given. */
  final long backlogTicks() {
    return Math.max(0, linkFreeAt - now());
  }

  final long cellsSent() {
    return cellsSent;
  }

  /** Returns when the call came up, or -1 if it has not. */
  final long connectedAt() {
    return connectedAt;
  }

  @Override
  protected void report(Results out) {
    out.count("cellsSent", cellsSent);
    out.total("cellsSent", cellsSent);
    if (receiver != null) {
      receiver.report(out);
    }
    super.report(out);
    out.value(
        "utilisation",
        host.link().utilisation(transmitted.count(), backlogTicks(), measuredTicks()));
    if (host.isCaller()) {
      if (connectedAt >= 0) {
        out.value("connectedAtSeconds", Time.toSeconds(connectedAt));
      }
      out.count("rejected", state == State.REJECTED ? 1 : 0);
      out.total("callsConnected", connectedAt >= 0 ? 1 : 0);
      out.total("callsRejected", state == State.REJECTED ? 1 : 0);
    }
  }
}
