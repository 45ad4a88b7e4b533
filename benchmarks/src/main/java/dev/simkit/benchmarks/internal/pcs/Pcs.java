package dev.simkit.benchmarks.internal.pcs;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import dev.simkit.benchmarks.internal.input.MeanTime;

/**
 * Mobile phones on a torus of square cells, after Carothers, Fujimoto and Lin (1995). A phone
 * enters the next cell at the instant that it leaves, so there is no lookahead. All times are
 * exponential, so a phone needs no memory: the kind of its one pending event says all there is to
 * know.
 *
 * @param phones in each cell at the start
 * @param stayTicks the mean time in one cell, or {@link MeanTime#FOREVER}
 */
record Pcs(
    int side, int channels, int phones, long callGapTicks, long callLengthTicks, long stayTicks) {
  private static final int CALL = 0;
  private static final int HANG_UP = 1;
  private static final int LEAVE_IDLE = 2;
  private static final int LEAVE_TALKING = 3;
  private static final int ENTER_IDLE = 4;
  private static final int ENTER_TALKING = 5;
  private static final int DIRECTIONS = 4;

  /** Returns the model, with no end time. */
  Model model() {
    Model model = new Model(MeanTime.TICK);
    model.addAll("cell", side * side, index -> new Cell());
    for (int cell = 0; cell < model.size(); cell++) {
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        model.channel(cell, neighbour(cell, direction), 0);
      }
    }
    return model.fact("phones", (long) model.size() * phones);
  }

  private int neighbour(int cell, int direction) {
    int row = cell / side;
    int column = cell % side;
    return switch (direction) {
      case 0 -> row * side + (column + 1) % side;
      case 1 -> row * side + (column + side - 1) % side;
      case 2 -> (row + 1) % side * side + column;
      default -> (row + side - 1) % side * side + column;
    };
  }

  private final class Cell extends Lp {
    private int busyChannels;
    private long calls;
    private long blocked;
    private long handOvers;
    private long dropped;

    /** Starts with the usual share of phones talking, so that a run needs little warm-up. */
    @Override
    protected void initialize() {
      double talking = (double) callLengthTicks / (double) (callGapTicks + callLengthTicks);
      for (int phone = 0; phone < phones; phone++) {
        if (random().chance(talking)) {
          connect();
        } else {
          idle();
        }
      }
    }

    @Override
    protected void process(Event event) {
      int counted = warmedUp() ? 1 : 0;
      switch (event.kind()) {
        case CALL -> {
          calls += counted;
          blocked += connect() ? 0 : counted;
        }
        case HANG_UP -> {
          busyChannels--;
          idle();
        }
        case LEAVE_IDLE -> move(ENTER_IDLE);
        case LEAVE_TALKING -> {
          busyChannels--;
          move(ENTER_TALKING);
        }
        case ENTER_IDLE -> idle();
        case ENTER_TALKING -> {
          handOvers += counted;
          dropped += connect() ? 0 : counted;
        }
        default -> throw new IllegalStateException("unknown kind " + event.kind());
      }
    }

    /** Gives a phone a channel if one is free, and otherwise leaves it idle. */
    private boolean connect() {
      if (busyChannels == channels) {
        idle();
        return false;
      }
      busyChannels++;
      scheduleFirst(HANG_UP, callLengthTicks, LEAVE_TALKING);
      return true;
    }

    private void idle() {
      scheduleFirst(CALL, callGapTicks, LEAVE_IDLE);
    }

    /** Schedules a phone's next step in this cell, or its leaving if that comes first. */
    private void scheduleFirst(int step, long meanTicks, int leave) {
      long untilStep = random().exponentialTicks(meanTicks);
      long untilLeaving =
          stayTicks == MeanTime.FOREVER ? Long.MAX_VALUE : random().exponentialTicks(stayTicks);
      send(self(), Math.min(untilStep, untilLeaving), untilStep <= untilLeaving ? step : leave);
    }

    private void move(int enter) {
      send(neighbour(self(), random().nextInt(DIRECTIONS)), 0, enter);
    }

    @Override
    protected void report(Results out) {
      out.total("calls", calls);
      out.total("blocked", blocked);
      out.total("handOvers", handOvers);
      out.total("dropped", dropped);
    }
  }
}
