package dev.simkit.atm.internal.switching;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.internal.view.Sample;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.CellLp;
import dev.simkit.atm.internal.cell.SwitchingTable;
import org.jspecify.annotations.Nullable;

/**
 * Queues cells and transmits them on a link. A cell that finds the link idle leaves at once, so the
 * port needs an event of its own only while cells wait.
 */
public final class OutputPort extends CellLp implements CellQueue.Output {
  private static final int LINK_FREE = 1;

  private final int farEnd;
  @ReadOnly private final @Nullable Demultiplexer hosts;
  private final long cellTicks;
  private final long transitTicks;
  private final AtmLink link;
  private final PortBuffer buffer;
  private final Counter transmitted = counter("cellsTransmitted");
  private final TimeWeighted waiting = timeWeighted("queueCells");
  private long freeAt;

  /**
   * Makes a port.
   *
   * @param hosts those that share the link, or null to send to the LP that {@code portInfo} names
   */
  public OutputPort(
      SwitchingTable table, BufferPolicy policy, PortInfo portInfo, @Nullable Demultiplexer hosts) {
    super(table);
    this.hosts = hosts;
    farEnd = portInfo.lp();
    link = portInfo.link();
    cellTicks = link.cellTicks();
    transitTicks = link.transitTicks();
    buffer = new PortBuffer(table, policy, portInfo.circuits());
  }

  @Override
  protected void process(Event event) {
    if (event.kind() == Cell.KIND) {
      arrive(event.a(), event.b(), event.c());
      return;
    }
    buffer.serve(this);
    waiting.add(-1);
    if (!buffer.isEmpty()) {
      send(self(), cellTicks, LINK_FREE);
    }
  }

  private void arrive(long header, long sentAt, long payload) {
    if (!buffer.admits(header, Integer.MAX_VALUE)) {
      drop(header);
      return;
    }
    if (buffer.isEmpty()) {
      if (now() >= freeAt) {
        emit(header, sentAt, payload);
        return;
      }
      send(self(), freeAt - now(), LINK_FREE);
    }
    buffer.add(header, sentAt, payload);
    waiting.add(1);
    if (tracing()) {
      trace(Sample.Kind.QUEUE.line((long) waiting.level(), ""));
    }
  }

  @Override
  public void emit(long header, long sentAt, long payload) {
    freeAt = now() + cellTicks;
    transmitted.increment();
    int to = hosts == null ? farEnd : hosts.hostLp(header, payload);
    if (to != Demultiplexer.NO_HOST) {
      forwardCell(to, transitTicks, header, sentAt, payload);
    }
  }

  @Override
  protected void report(Results out) {
    buffer.drain(this::countInFlight);
    super.report(out);
    out.value(
        "utilisation", link.utilisation(transmitted.count(), freeAt - now(), measuredTicks()));
  }
}
