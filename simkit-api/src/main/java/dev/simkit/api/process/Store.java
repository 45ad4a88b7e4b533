package dev.simkit.api.process;

import dev.simkit.api.ModelException;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.state.ObjectQueue;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A buffer of items between processes, first in and first out. Make one with {@link
 * ProcessLp#store}.
 *
 * <p>It reports the statistic {@code NAME.items}, and for those that put and those that take,
 * {@code NAME.put} and {@code NAME.take} with {@code .queue}, {@code .wait} and {@code .reneged} as
 * a {@link Resource} has them.
 *
 * @param <T> the items, which are never null
 */
public final class Store<T> {
  /**
   * A {@link Step} that is given an item.
   *
   * @param <T> the item
   */
  @FunctionalInterface
  public interface Taker<T> extends Serializable {
    /** Runs the step. */
    void run(SimProcess process, T item);
  }

  /** The next step of a process that takes. It gets its item when that comes. */
  @SuppressWarnings("serial") // Never written to an object stream.
  private static final class Taking<T> implements Step {
    private Taker<? super T> taker; // Not final, as the package's description explains.
    private @Nullable T item;

    Taking(Taker<? super T> taker) {
      this.taker = taker;
    }

    @Override
    public void run(SimProcess process) {
      taker.run(process, Objects.requireNonNull(item));
    }
  }

  /** The next step of a process that puts. It keeps the item until there is room. */
  private record Putting<T>(T item, Step next) implements Step {
    @Override
    public void run(SimProcess process) {
      next.run(process);
    }
  }

  private final int capacity;
  private final ObjectQueue<T> items = new ObjectQueue<>();
  private final TimeWeighted level;
  private final WaitingLine putters;
  private final WaitingLine takers;

  Store(String name, int capacity, TimeWeighted level, WaitingLine putters, WaitingLine takers) {
    if (capacity < 1) {
      throw new ModelException(
          "the store '" + name + "' needs a capacity of at least 1, but got " + capacity);
    }
    this.capacity = capacity;
    this.level = level;
    this.putters = putters;
    this.takers = takers;
  }

  /** Returns the most items that it holds. */
  public int capacity() {
    return capacity;
  }

  /** Returns the number of items in it. */
  public int size() {
    return items.size();
  }

  /**
   * Adds an item if there is room, and returns whether there was. Unlike {@link SimProcess#put}, it
   * needs no process.
   */
  @SuppressWarnings("unchecked") // Only take() makes a process wait in that line.
  public boolean offer(T item) {
    Objects.requireNonNull(item);
    if (!takers.isEmpty()) {
      SimProcess taker = takers.serve();
      ((Taking<T>) taker.nextStep()).item = item;
      taker.endWait();
    } else if (size() < capacity) {
      items.add(item);
      level.set(size());
    } else {
      return false;
    }
    return true;
  }

  static boolean isTaking(Step next) {
    return next instanceof Taking;
  }

  /** Returns whether this is the next step of a process that puts or takes. */
  static boolean movesItem(Step next) {
    return next instanceof Taking || next instanceof Putting;
  }

  /** Returns the step or taker that the model gave for a process's next step. */
  static Object unwrap(Step next) {
    if (next instanceof Taking<?> taking) {
      return taking.taker;
    }
    return next instanceof Putting<?> putting ? putting.next : next;
  }

  void put(SimProcess process, T item, Step next) {
    process.beginWait(new Putting<>(item, Objects.requireNonNull(next)));
    if (offer(item)) {
      putters.pass(process);
      process.endWait();
    } else {
      putters.join(process, process.scheduler.nextSerial());
    }
  }

  @SuppressWarnings("unchecked") // Only put() makes a process wait in that line.
  void take(SimProcess process, Taker<? super T> next) {
    Taking<T> taking = new Taking<>(Objects.requireNonNull(next));
    process.beginWait(taking);
    if (items.isEmpty()) {
      takers.join(process, process.scheduler.nextSerial());
      return;
    }
    taking.item = items.remove();
    takers.pass(process);
    process.endWait();
    if (putters.isEmpty()) {
      level.set(size());
    } else {
      SimProcess putter = putters.serve();
      items.add(((Putting<T>) putter.nextStep()).item);
      putter.endWait();
    }
  }
}
