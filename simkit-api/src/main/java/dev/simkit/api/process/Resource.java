package dev.simkit.api.process;

import dev.simkit.api.Counter;
import dev.simkit.api.ModelException;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.state.ObjectList;
import org.jspecify.annotations.Nullable;

/**
 * Some equal units, such as servers, for which processes queue: by priority, and then in order of
 * arrival. Make one with {@link ProcessLp#resource}.
 *
 * <p>It reports the statistics {@code NAME.queue}, {@code NAME.wait} (in seconds, of those that got
 * a unit), {@code NAME.utilisation} and {@code NAME.reneged}, and if it is pre-emptive, {@code
 * NAME.preempted}.
 *
 * <p>At a {@linkplain ProcessLp#preemptiveResource pre-emptive} resource, a waiting process takes a
 * unit from the holder with the highest priority number above its own, and among equals from the
 * latest. If that holder's wait has an {@link SimProcess#onInterrupt} step, the step runs.
 * Otherwise the holder queues again, and goes on with the rest of its {@link SimProcess#hold} when
 * it has a unit back; meanwhile it can lose its other units too. A holder that waits for anything
 * else, with no such step, keeps its unit.
 */
public final class Resource {
  final String name;
  private final int capacity;
  private final WaitingLine line;
  private final TimeWeighted utilisation;

  /** Null unless it is pre-emptive; only then are the claims listed. */
  private final @Nullable Counter preempted;

  private final ObjectList<Claim> claims = new ObjectList<>();
  private int inUse;

  Resource(
      String name,
      int capacity,
      WaitingLine line,
      TimeWeighted utilisation,
      @Nullable Counter preempted) {
    if (capacity < 1) {
      throw new ModelException(
          "the resource '" + name + "' needs a capacity of at least 1, but got " + capacity);
    }
    this.name = name;
    this.capacity = capacity;
    this.line = line;
    this.utilisation = utilisation;
    this.preempted = preempted;
  }

  /** Returns the number of units. */
  public int capacity() {
    return capacity;
  }

  /** Returns the number of units that processes hold. */
  public int inUse() {
    return inUse;
  }

  /** Returns the number of processes that are waiting. */
  public int waiting() {
    return line.size();
  }

  void request(SimProcess process, long arrival) {
    if (inUse < capacity) {
      use(1);
      line.pass(process);
      grant(process, arrival);
    } else {
      line.join(process, arrival);
    }
  }

  void release(Claim claim) {
    unlist(claim);
    if (line.isEmpty()) {
      use(-1);
    } else {
      grantToFirst();
    }
  }

  /**
   * Gives units to the processes that outrank their holders. It is called between steps, when each
   * process has said how it waits.
   */
  void preempt() {
    for (Claim lost;
        preempted != null
            && !line.isEmpty()
            && (lost = weakestClaim(line.firstPriority())) != null; ) {
      preempted.increment();
      unlist(lost);
      SimProcess taker = line.serve();
      lost.holder.lose(lost);
      grant(taker, taker.arrival);
    }
  }

  private @Nullable Claim weakestClaim(long abovePriority) {
    Claim weakest = null;
    for (Claim claim : claims) {
      int priority = claim.holder.priority;
      if (priority > abovePriority
          && claim.holder.canBePreempted()
          && (weakest == null || priority >= weakest.holder.priority)) {
        weakest = claim;
      }
    }
    return weakest;
  }

  private void grantToFirst() {
    SimProcess next = line.serve();
    grant(next, next.arrival);
  }

  private void grant(SimProcess process, long arrival) {
    Claim claim = new Claim(this, process, arrival);
    if (preempted != null) {
      claims.add(claim);
    }
    process.gain(claim);
  }

  private void unlist(Claim claim) {
    for (int i = claims.size() - 1; i >= 0; i--) {
      if (claims.get(i).equals(claim)) {
        claims.remove(i);
        return;
      }
    }
  }

  private void use(int units) {
    inUse += units;
    utilisation.set((double) inUse / capacity);
  }
}
