package dev.simkit.atm.internal.switching;

import dev.simkit.api.Event;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.internal.view.Sample;
import dev.simkit.api.state.LongArray;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.CellLp;
import dev.simkit.atm.internal.cell.SwitchingTable;
import java.util.List;

/**
 * The fabric of a shared-memory switch: the queues of all ports draw on one pool of cells. It gives
 * each output port its cells at the rate of the port's link.
 */
public final class SharedMemory extends CellLp implements CellQueue.Output {
  private static final int PORT_FREE = 1;

  @ReadOnly private final List<PortInfo> outputs;
  private final int memoryCells;
  private final long readTicks;
  private final PortBuffer[] buffers;
  private final TimeWeighted[] waiting;
  private final LongArray freeAt;
  private final TimeWeighted used = timeWeighted("memoryCells");

  /**
   * Makes the memory.
   *
   * @param outputs by port number, each with the LP of its output port
   * @param readTicks the time to move a cell to an output port
   */
  public SharedMemory(
      SwitchingTable table,
      BufferPolicy policy,
      List<PortInfo> outputs,
      int memoryCells,
      long readTicks) {
    super(table);
    this.outputs = outputs;
    this.memoryCells = memoryCells;
    this.readTicks = readTicks;
    buffers = new PortBuffer[outputs.size()];
    waiting = new TimeWeighted[outputs.size()];
    freeAt = new LongArray(outputs.size());
    for (int port = 0; port < buffers.length; port++) {
      buffers[port] = new PortBuffer(table, policy, outputs.get(port).circuits());
      waiting[port] = timeWeighted("queueCells." + outputs.get(port).name());
    }
  }

  @Override
  protected void process(Event event) {
    if (event.kind() == Cell.KIND) {
      arrive(event.a(), event.b(), event.c());
      return;
    }
    int port = (int) event.a();
    buffers[port].serve(this);
    occupy(port, -1);
    if (!buffers[port].isEmpty()) {
      send(self(), freeAt.get(port) - now(), PORT_FREE, port);
    }
  }

  private void arrive(long header, long sentAt, long payload) {
    int port = table.outputPort(header);
    PortBuffer buffer = buffers[port];
    long busyTicks = freeAt.get(port) - now();
    if (!buffer.admits(header, memoryCells - (int) used.level())) {
      drop(header);
    } else if (buffer.isEmpty() && busyTicks <= 0) {
      emit(header, sentAt, payload);
    } else {
      if (buffer.isEmpty()) {
        send(self(), busyTicks, PORT_FREE, port);
      }
      buffer.add(header, sentAt, payload);
      occupy(port, 1);
      if (tracing()) {
        trace(Sample.Kind.QUEUE.line((long) waiting[port].level(), outputs.get(port).name()));
      }
    }
  }

  private void occupy(int port, int cells) {
    waiting[port].add(cells);
    used.add(cells);
  }

  @Override
  public void emit(long header, long sentAt, long payload) {
    int port = table.outputPort(header);
    PortInfo portInfo = outputs.get(port);
    freeAt.set(port, now() + portInfo.link().cellTicks());
    forwardCell(portInfo.lp(), readTicks, header, sentAt, payload);
  }

  @Override
  protected void report(Results out) {
    for (PortBuffer buffer : buffers) {
      buffer.drain(this::countInFlight);
    }
    super.report(out);
  }
}
