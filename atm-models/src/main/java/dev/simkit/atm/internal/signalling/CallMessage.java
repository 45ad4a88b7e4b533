package dev.simkit.atm.internal.signalling;

import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.ServiceClass;
import java.util.List;

/** The types of signalling message. One word holds a message's type, call and hop. */
public enum CallMessage {
  /** Asks for a call. With its route and contract, it fills three cells. */
  SETUP(3, true),
  /** The called host's answer. */
  CONNECT(1, false),
  /** Tells the called host that it may send. */
  CONNECT_ACK(1, true),
  /** A switch's refusal. */
  REJECT(1, false),
  /** Ends a call. */
  RELEASE(1, true);

  private static final List<CallMessage> BY_ORDINAL = List.of(values());
  private static final int TYPE_SHIFT = 60;

  private final int cells;
  private final boolean fromCaller;

  CallMessage(int cells, boolean fromCaller) {
    this.cells = cells;
    this.fromCaller = fromCaller;
  }

  /** Returns a message of this type for the switch at a hop of a call's route, from 0. */
  @SuppressWarnings("EnumOrdinal") // The word never outlives the run.
  public long message(int call, int hop) {
    return (long) ordinal() << TYPE_SHIFT
        | (long) call << Integer.SIZE
        | Integer.toUnsignedLong(hop);
  }

  public static CallMessage of(long message) {
    return BY_ORDINAL.get((int) (message >>> TYPE_SHIFT));
  }

  public static int call(long message) {
    return (int) ((message & ((1L << TYPE_SHIFT) - 1)) >>> Integer.SIZE);
  }

  public static int hop(long message) {
    return (int) message;
  }

  public int cells() {
    return cells;
  }

  /** Returns the header of one of this message's cells. The last carries the message's word. */
  public long header(int cell) {
    return Cell.header(0, ServiceClass.SIGNALLING) | (cell == cells - 1 ? Cell.LAST : 0);
  }

  public boolean isFromCaller() {
    return fromCaller;
  }
}
