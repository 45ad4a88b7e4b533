package dev.simkit.atm.internal.switching;

import dev.simkit.api.Event;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Tally;
import dev.simkit.api.state.LongArray;
import dev.simkit.atm.internal.cell.CellLp;
import dev.simkit.atm.internal.cell.SwitchingTable;
import java.util.List;

/**
 * One stage of a multistage switch: a column of 2 x 2 elements in an omega network, with a FIFO
 * queue at each element's outputs. There is one path from an input to an output, so cells for
 * different outputs can contend for a line inside.
 */
public final class OmegaStage extends CellLp {
  @ReadOnly private final List<PortInfo> outputs;
  private final int stage;
  private final int stages;
  private final int queueCells;
  private final long slotTicks;
  private final LongArray freeAt;
  private final Tally waitNanos = tally("waitNanos");

  /**
   * Makes a stage. A switch's stages are consecutive LPs.
   *
   * @param outputs by port number, each with the LP of its output port
   * @param stage counted from 0
   */
  public OmegaStage(
      SwitchingTable table, List<PortInfo> outputs, int stage, int queueCells, long slotTicks) {
    super(table);
    this.outputs = outputs;
    this.stage = stage;
    this.queueCells = queueCells;
    this.slotTicks = slotTicks;
    stages = stagesFor(outputs.size());
    freeAt = new LongArray(1 << stages);
  }

  /** Returns the number of stages that join this many ports. */
  public static int stagesFor(int ports) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, ports - 1));
  }

  @Override
  protected void process(Event cell) {
    long header = cell.a();
    int output = table.outputPort(header);
    // Each stage shifts a bit of the input's number out of the line's, and one of the output's in.
    long path = (long) table.inputPort(header) << stages | output;
    int line = (int) (path >>> (stages - 1 - stage)) & (freeAt.length() - 1);
    long waitTicks = Math.max(0, freeAt.get(line) - now());
    if (waitTicks > queueCells * slotTicks) {
      drop(header);
      return;
    }
    freeAt.set(line, now() + waitTicks + slotTicks);
    waitNanos.add((double) waitTicks / 1e3);
    int next = stage == stages - 1 ? outputs.get(output).lp() : self() + 1;
    forwardCell(next, waitTicks + slotTicks, header, cell.b(), cell.c());
  }
}
