package dev.simkit.federation.internal.time;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives every process the sum of all their summaries, by recursive doubling: n log n messages at
 * most. Ranks beyond the greatest power of two go through a partner below it. It never waits; the
 * owner calls {@link #advance} until there is a result.
 */
final class Butterfly {
  private enum Move {
    SEND,
    ADD,
    ADOPT
  }

  private record Step(Move move, int partner) {}

  private final List<Step> steps = new ArrayList<>();
  private final List<Queue<RoundSummary>> arrived;
  private final ObjIntConsumer<RoundSummary> send;
  private @Nullable RoundSummary sum;
  private int next;

  Butterfly(int rank, int size, ObjIntConsumer<RoundSummary> send) {
    this.send = send;
    arrived = Stream.<Queue<RoundSummary>>generate(ArrayDeque::new).limit(size).toList();
    int core = Integer.highestOneBit(size);
    if (rank >= core) {
      steps.add(new Step(Move.SEND, rank - core));
      steps.add(new Step(Move.ADOPT, rank - core));
      return;
    }
    for (int bit = 1; bit < core; bit *= 2) {
      steps.add(new Step(Move.SEND, rank ^ bit));
      steps.add(new Step(Move.ADD, rank ^ bit));
    }
    if (rank + core < size) {
      steps.add(0, new Step(Move.ADD, rank + core));
      steps.add(new Step(Move.SEND, rank + core));
    }
  }

  void start(RoundSummary own) {
    sum = own;
    next = 0;
  }

  /** Stores a partner's summary, perhaps for the next round; a partner's arrive in order. */
  void receive(int partner, RoundSummary summary) {
    arrived.get(partner).add(summary);
  }

  /** Takes the steps that it can, and returns the sum once it is complete. */
  @Nullable RoundSummary advance() {
    for (; sum != null && next < steps.size(); next++) {
      Step step = steps.get(next);
      if (step.move == Move.SEND) {
        send.accept(sum, step.partner);
        continue;
      }
      RoundSummary other = arrived.get(step.partner).poll();
      if (other == null) {
        return null;
      }
      sum = step.move == Move.ADD ? sum.plus(other) : other;
    }
    return sum;
  }
}
