package dev.simkit.atm.internal.switching;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Results;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.internal.view.Sample;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.CellHolder;
import dev.simkit.atm.internal.cell.Hops;
import dev.simkit.atm.internal.cell.Line;

/**
 * Queues cells and transmits them on a link. A cell that finds the link idle leaves at once, so the
 * port needs an event of its own only while cells wait.
 */
public final class OutputPort extends CellHolder implements CellQueue.Exit {
  private static final int LINK_FREE = 1;

  private final int farEnd;
  private final long cellTicks;
  private final long flightTicks;
  private final Line line;
  private final PortBuffer buffer;
  private final Counter transmitted = counter("cellsTransmitted");
  private final TimeWeighted waiting = timeWeighted("queueCells");
  private long freeAt;

  /** Makes a port that sends to the outlet's LP. */
  public OutputPort(Hops hops, Buffering buffering, Outlet outlet) {
    super(hops);
    farEnd = outlet.lp();
    line = outlet.line();
    cellTicks = line.cellTicks();
    flightTicks = line.flightTicks();
    buffer = new PortBuffer(hops, buffering, outlet.circuits());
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
        leave(header, sentAt, payload);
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
  public void leave(long header, long sentAt, long payload) {
    freeAt = now() + cellTicks;
    transmitted.increment();
    pass(farEnd, flightTicks, header, sentAt, payload);
  }

  @Override
  protected void report(Results out) {
    buffer.drain(this::countInFlight);
    super.report(out);
    out.value(
        "utilisation", line.utilisation(transmitted.count(), freeAt - now(), measuredTicks()));
  }
}
