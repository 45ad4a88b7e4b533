package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Results;
import dev.simkit.api.Time;
import dev.simkit.atm.internal.cell.Aal5;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.CellHolder;
import dev.simkit.atm.internal.cell.Line;
import dev.simkit.atm.internal.signalling.Signal;
import org.jspecify.annotations.Nullable;

/**
 * What all sources and sinks share: placing or answering the call, cutting frames into cells, and
 * the link to the switch. A frame's cells are all sent at once, each for the time at which the link
 * will have carried it.
 */
public abstract class Host extends CellHolder {
  private static final int START = 1;
  private static final int STOP = 2;

  /** Traffic models number the kinds of their own events from here. */
  static final int OWN_KINDS = 3;

  private enum State {
    WAITING,
    CONNECTED,
    REJECTED,
    RELEASED
  }

  final Attachment attachment;
  private final @Nullable Reception reception;
  private final Counter transmitted = counter("cellsTransmitted");
  private State state = State.WAITING;
  private long connectedAt = -1;
  private long cellsSent;
  private long linkFreeAt;

  Host(Attachment attachment) {
    super(attachment.hops());
    this.attachment = attachment;
    reception =
        attachment.fixedDelayTicks() == Attachment.RECEIVES_NOTHING
            ? null
            : new Reception(
                attachment.fixedDelayTicks(),
                histogram("delayVariationNanos"),
                counter("cellsLost"),
                counter("cellsTagged"));
  }

  /** Called when the call is up. */
  void begin() {}

  /** Handles an event of the traffic model's own, unless the call has been released. */
  void handle(Event event) {}

  /**
   * Handles an intact frame, unless the call has been released. A frame of one cell has no word.
   */
  void onFrame(int bytes, long word) {}

  @Override
  protected final void initialize() {
    Schedule schedule = attachment.schedule();
    if (attachment.isCaller() || !isSignalled()) {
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
      signal(Signal.SETUP, 0);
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
        onSignal(payload);
      }
    } else if (reception != null) {
      int bytes = reception.accept(header, now() - sentAt, payload);
      if (bytes >= 0 && state != State.RELEASED) {
        onFrame(bytes, payload);
      }
    }
  }

  private void onSignal(long message) {
    switch (Signal.of(message)) {
      case SETUP -> signal(Signal.CONNECT, Signal.hop(message) - 1);
      case CONNECT -> {
        // A call that was stopped while it was being set up can be released only now.
        signal(state == State.RELEASED ? Signal.RELEASE : Signal.CONNECT_ACK, 0);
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
      signal(Signal.RELEASE, 0);
    }
    if (state != State.REJECTED) {
      state = State.RELEASED;
    }
  }

  private boolean isSignalled() {
    return attachment.schedule().setup() == Schedule.Setup.SIGNALLED;
  }

  private void signal(Signal signal, int hop) {
    for (int cell = 0; cell < signal.cells(); cell++) {
      transmit(signal.header(cell), signal.message(attachment.call(), hop));
    }
  }

  /** Sends a cell that is part of no frame. */
  final void sendCell() {
    transmit(Cell.numbered(attachment.header(), cellsSent++), 0);
  }

  /** Sends an AAL5 frame. Its first cell carries its length, and its last a word of content. */
  final void sendFrame(int bytes, long word) {
    int last = Aal5.cells(bytes) - 1;
    for (int cell = 0; cell <= last; cell++) {
      long flags = Cell.FRAMED | (cell == 0 ? Cell.FIRST : 0) | (cell == last ? Cell.LAST : 0);
      long payload = cell == 0 ? bytes : cell == last ? word : 0;
      transmit(Cell.numbered(attachment.header() | flags, cellsSent++), payload);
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
    Line line = attachment.line();
    long start = Math.max(now(), linkFreeAt);
    linkFreeAt = start + line.cellTicks();
    transmitted.increment();
    pass(attachment.inputPort(), start - now() + line.flightTicks(), header, start, payload);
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
    if (reception != null) {
      reception.report(out);
    }
    super.report(out);
    out.value(
        "utilisation",
        attachment.line().utilisation(transmitted.count(), backlogTicks(), measuredTicks()));
    if (attachment.isCaller()) {
      if (connectedAt >= 0) {
        out.value("connectedAtSeconds", Time.toSeconds(connectedAt));
      }
      out.count("rejected", state == State.REJECTED ? 1 : 0);
      out.total("callsConnected", connectedAt >= 0 ? 1 : 0);
      out.total("callsRejected", state == State.REJECTED ? 1 : 0);
    }
  }
}
