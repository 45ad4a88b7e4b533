package dev.simkit.api.internal;

import java.util.Arrays;

/**
 * A cancellable timer for kernels that cannot cancel. The timer remembers the key that its event
 * would have, and keeps a <i>wake-up</i> in flight that is no later. A wake-up with exactly that
 * key becomes the event; any other is dropped, after sending the next one if need be.
 *
 * <p>Moving a timer later costs no send. Moving it before its earliest wake-up adds one at most
 * halfway there, so a timer has a few dozen in flight at worst, however often it is reset.
 */
public abstract class TimerCore extends Container {
  private static final int TIME = 0;
  private static final int RANK = 1;
  private static final int SERIAL = 2;
  private static final int KEY_WORDS = 3;
  private static final int WORD = 3;
  private static final int TOP = 4; // where the earliest wake-up's key starts
  private static final int BOTTOM = 5; // a stack of wake-up keys, over one that is never due

  /** The serial of a timer that is running but never due. No wake-up has it. */
  private static final long ENDLESS = -1;

  private final LpCore owner;
  private final int index;
  private final int kind;
  private final int priority;
  private long[] cells = {EventKey.NEVER, 0, 0, 0, BOTTOM, EventKey.NEVER, 0, 0};

  @SuppressWarnings("this-escape") // The owner only stores the reference.
  protected TimerCore(LpCore owner, int kind, int priority) {
    this.owner = owner;
    this.kind = Executor.checkKind(kind);
    this.priority = priority;
    this.index = owner.register(this);
  }

  protected final long due() {
    return cells[TIME];
  }

  protected final boolean isArmed() {
    return cells[TIME] != EventKey.NEVER || cells[SERIAL] == ENDLESS;
  }

  protected final void disarm() {
    if (cells[TIME] != EventKey.NEVER) {
      put(TIME, EventKey.NEVER);
    } else {
      put(SERIAL, 0);
    }
  }

  protected final void arm(long delayTicks, long word) {
    Executor executor = owner.executor();
    long time = executor.dueTime(owner, owner.id, delayTicks);
    put(RANK, executor.rank(owner, owner.id, delayTicks, priority));
    put(TIME, time);
    put(SERIAL, owner.nextSerial(kind) | EventKey.WAKE_UP);
    put(WORD, word);
    if (needsWakeUp(executor)) {
      long now = executor.event.time;
      long earliest = cells[(int) cells[TOP]];
      long halfway = now + (earliest - now) / 2;
      sendWakeUp(
          executor, earliest == EventKey.NEVER || halfway == now ? time : Math.min(time, halfway));
    } else if (time == EventKey.NEVER) {
      put(SERIAL, ENDLESS);
    }
  }

  /** Takes the wake-up being executed, and returns whether it has become the timer's event. */
  final boolean wake(Executor executor) {
    CurrentEvent event = executor.event;
    put(TOP, cells[TOP] - KEY_WORDS);
    if (event.time == cells[TIME] && event.serial == cells[SERIAL]) {
      put(TIME, EventKey.NEVER);
      event.serial &= ~EventKey.WAKE_UP;
      event.a = cells[WORD];
      return true;
    }
    sendNextWakeUp(executor);
    return false;
  }

  final void sendNextWakeUp(Executor executor) {
    if (needsWakeUp(executor)) {
      sendWakeUp(executor, cells[TIME]);
    }
  }

  private boolean needsWakeUp(Executor executor) {
    int top = (int) cells[TOP];
    return cells[TIME] < executor.endTime
        && EventKey.compare(
                cells[TIME],
                cells[RANK],
                cells[SERIAL],
                cells[top + TIME],
                cells[top + RANK],
                cells[top + SERIAL])
            < 0;
  }

  private void sendWakeUp(Executor executor, long time) {
    int top = (int) cells[TOP] + KEY_WORDS;
    if (top == cells.length) {
      cells = Arrays.copyOf(cells, top + KEY_WORDS);
    }
    put(TOP, top);
    put(top + TIME, time);
    put(top + RANK, cells[RANK]);
    put(top + SERIAL, cells[SERIAL]);
    executor.post(time, cells[RANK], cells[SERIAL], owner.id, index, 0, 0, Channels.NONE);
  }

  private void put(int slot, long value) {
    if (cells[slot] != value) {
      save(slot, cells[slot]);
      cells[slot] = value;
    }
  }

  @Override
  protected final void restore(int slot, long old) {
    cells[slot] = old;
  }
}
