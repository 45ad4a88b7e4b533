package dev.simkit.atm.internal.signalling;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.ReadOnly;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.switching.PortInfo;
import java.util.List;

/** Segmentation and reassembly: turns signalling cells into messages, and messages into cells. */
public final class Sar extends Lp {
  /** A whole message, in word {@code a}; on its way out, {@code b} is the port. */
  static final int MESSAGE = 1;

  @ReadOnly private final List<PortInfo> outputs;
  private final int signalling;
  private final long processingTicks;
  private final Counter received = counter("cellsReassembled");
  private final Counter sent = counter("cellsSegmented");

  /** Makes the LP. {@code outputs} has the switch's output ports, by port number. */
  public Sar(int signalling, List<PortInfo> outputs, long processingTicks) {
    this.signalling = signalling;
    this.outputs = outputs;
    this.processingTicks = processingTicks;
  }

  @Override
  protected void process(Event event) {
    if (event.kind() == MESSAGE) {
      CallMessage type = CallMessage.of(event.a());
      int port = outputs.get((int) event.b()).lp();
      for (int cell = 0; cell < type.cells(); cell++) {
        send(port, processingTicks, Cell.KIND, type.header(cell), now(), event.a());
      }
      sent.add(type.cells());
    } else {
      received.increment();
      if (Cell.has(event.a(), Cell.LAST)) {
        send(signalling, processingTicks, MESSAGE, event.c());
      }
    }
  }
}
