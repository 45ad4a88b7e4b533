package dev.simkit.atm.internal.switching;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.api.TimeWeighted;
import dev.simkit.atm.internal.cell.CellLp;
import dev.simkit.atm.internal.cell.SwitchingTable;
import java.util.Arrays;
import java.util.List;

/**
 * A slotted crossbar with a FIFO queue at each input. In each slot every output takes one of the
 * cells at the heads of the queues that want it, chosen at random; the others block their queues.
 */
public final class Crossbar extends CellLp implements CellQueue.Output {
  private static final int SLOT = 1;

  @ReadOnly private final List<PortInfo> outputs;
  private final int queueCells;
  private final long slotTicks;
  private final FifoQueue[] inputs;
  private final TimeWeighted waiting = timeWeighted("queueCells");
  private final Counter switched = counter("cellsSwitched");

  // By output, and all 0 between slots.
  private final int[] contenders;
  private final int[] winners;

  /**
   * Makes the crossbar.
   *
   * @param outputs by port number, each with the LP of its output port
   * @param queueCells the capacity of each input queue
   */
  public Crossbar(SwitchingTable table, List<PortInfo> outputs, int queueCells, long slotTicks) {
    super(table);
    this.outputs = outputs;
    this.queueCells = queueCells;
    this.slotTicks = slotTicks;
    inputs = new FifoQueue[outputs.size()];
    Arrays.setAll(inputs, port -> new FifoQueue());
    contenders = new int[inputs.length];
    winners = new int[inputs.length];
  }

  @Override
  protected void process(Event event) {
    if (event.kind() == SLOT) {
      arbitrate();
      transfer();
      return;
    }
    long header = event.a();
    FifoQueue queue = inputs[table.inputPort(header)];
    if (queue.lengthFor(header) >= queueCells) {
      drop(header);
      return;
    }
    if (waiting.level() == 0) {
      send(self(), slotTicks - now() % slotTicks, SLOT);
    }
    queue.add(header, event.b(), event.c());
    waiting.add(1);
  }

  private void arbitrate() {
    for (int input = 0; input < inputs.length; input++) {
      if (!inputs[input].isEmpty()) {
        int output = table.outputPort(inputs[input].firstHeader());
        if (++contenders[output] == 1 || random().nextInt(contenders[output]) == 0) {
          winners[output] = input;
        }
      }
    }
  }

  private void transfer() {
    int cells = 0;
    for (int output = 0; output < inputs.length; output++) {
      if (contenders[output] > 0) {
        inputs[winners[output]].serve(this);
        contenders[output] = 0;
        winners[output] = 0;
        cells++;
      }
    }
    switched.add(cells);
    waiting.add(-cells);
    if (waiting.level() > 0) {
      send(self(), slotTicks, SLOT);
    }
  }

  @Override
  public void emit(long header, long sentAt, long payload) {
    forwardCell(outputs.get(table.outputPort(header)).lp(), slotTicks, header, sentAt, payload);
  }

  @Override
  protected void report(Results out) {
    for (FifoQueue queue : inputs) {
      while (!queue.isEmpty()) {
        queue.serve((header, sentAt, payload) -> countInFlight(header));
      }
    }
    super.report(out);
  }
}
