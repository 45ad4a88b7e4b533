package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Event;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.cell.Cell;

/** Sends one direction of {@link CellTraffic}. */
final class CellSource extends AtmHost {
  private static final int NEXT_CELL = FIRST_MODEL_KIND;

  private final boolean bernoulli;
  private final long cells;
  private final boolean releasesWhenDone;
  private final long stepTicks;

  /** An exponential value with this mean, rounded down, is a geometric count of empty slots. */
  private final double emptySlotScale;

  CellSource(
      HostConfig host,
      CellTraffic.Spacing spacing,
      CellTraffic.Direction direction,
      boolean releasesWhenDone) {
    super(host);
    this.releasesWhenDone = releasesWhenDone;
    AtmLink link = host.link();
    bernoulli = spacing == CellTraffic.Spacing.BERNOULLI;
    cells = direction.cells();
    stepTicks = bernoulli ? link.cellTicks() : Cell.ticksAt(direction.bitsPerSecond());
    emptySlotScale = -1 / StrictMath.log1p(-direction.bitsPerSecond() / link.bitsPerSecond());
  }

  @Override
  void begin() {
    // Slots are counted from time 0, so that links of one rate are in step.
    long toNextSlot = bernoulli ? Math.floorMod(-now(), stepTicks) : 0;
    send(self(), toNextSlot + idleTicks(), NEXT_CELL);
  }

  @Override
  void handle(Event event) {
    sendCell();
    if (cellsSent() < cells) {
      send(self(), stepTicks + idleTicks(), NEXT_CELL);
    } else if (releasesWhenDone) {
      release();
    }
  }

  private long idleTicks() {
    return bernoulli ? stepTicks * (long) random().exponential(emptySlotScale) : 0;
  }
}
