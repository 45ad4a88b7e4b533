package dev.simkit.kernels.internal.analysis;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.RunPlan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search from each LP back to itself, through LPs of greater id only, so that a loop is
 * found once. Of equal loops it takes one with the fewest LPs. A search gives up where it can no
 * longer beat the loops already found.
 */
final class LoopSearch {
  private static final int LOOPS_KEPT = 5;
  private static final long MAX_STEPS = 50_000_000;

  private record Step(int lp, long ticks, int hops, @Nullable Step previous) {}

  private final ModelDefinition model;
  private final Channels channels;
  private final List<Loops.Loop> loops = new ArrayList<>();
  private final int[] reachedFrom; // the start of the last search that reached each LP
  private long steps;

  LoopSearch(RunPlan plan) {
    model = plan.model();
    channels = plan.channels();
    reachedFrom = new int[channels.lps()];
    Arrays.fill(reachedFrom, -1);
  }

  Loops run() {
    if (channels.hasAllPairs() && channels.lps() > 1) {
      long ticks = channels.lookaheadOrAllPairs(Channels.NONE);
      keep(new Loops.Loop(EventKey.later(ticks, ticks), List.of()));
    }
    BitSet starts = possibleStarts();
    int start = starts.nextSetBit(0);
    while (start >= 0 && steps < MAX_STEPS) {
      searchFrom(start);
      start = starts.nextSetBit(start + 1);
    }
    return new Loops(List.copyOf(loops), start < 0);
  }

  /** The least LP of a loop has an input from a greater one. */
  private BitSet possibleStarts() {
    BitSet starts = new BitSet();
    for (int lp = 0; lp < channels.lps(); lp++) {
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        if (channels.target(channel) < lp) {
          starts.set(channels.target(channel));
        }
      }
    }
    return starts;
  }

  private void searchFrom(int start) {
    long bound =
        loops.size() < LOOPS_KEPT ? EventKey.NEVER : loops.get(LOOPS_KEPT - 1).lookaheadTicks();
    PriorityQueue<Step> frontier =
        new PriorityQueue<>(Comparator.comparingLong(Step::ticks).thenComparingInt(Step::hops));
    frontier.add(new Step(start, 0, 0, null));
    while (!frontier.isEmpty()) {
      Step step = frontier.remove();
      if (step.lp == start && step.previous != null) {
        keep(new Loops.Loop(step.ticks, namesUpTo(step.previous)));
        return;
      }
      if (reachedFrom[step.lp] != start) {
        reachedFrom[step.lp] = start;
        for (int out = channels.first(step.lp); out < channels.first(step.lp + 1); out++) {
          steps++;
          long ticks = EventKey.later(step.ticks, channels.lookahead(out));
          if (channels.target(out) >= start && ticks < bound) {
            frontier.add(new Step(channels.target(out), ticks, step.hops + 1, step));
          }
        }
      }
    }
  }

  private List<String> namesUpTo(Step last) {
    Deque<String> names = new ArrayDeque<>();
    for (Step step = last; step != null; step = step.previous) {
      names.addFirst(model.name(step.lp));
    }
    return List.copyOf(names);
  }

  private void keep(Loops.Loop loop) {
    loops.add(loop);
    loops.sort(Comparator.comparingLong(Loops.Loop::lookaheadTicks));
    if (loops.size() > LOOPS_KEPT) {
      loops.remove(LOOPS_KEPT);
    }
  }
}
