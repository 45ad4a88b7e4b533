package dev.simkit.kernels.internal.analysis;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.partition.LookaheadPaths;
import dev.simkit.kernels.internal.partition.LookaheadPaths.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Searches from each LP back to itself, through LPs of greater id only, so that a loop is found
 * once. Of equal loops it takes one with the fewest LPs. A search gives up where it can no longer
 * beat the loops already found.
 */
final class LoopSearch {
  private static final int LOOPS_KEPT = 5;
  private static final long MAX_STEPS = 50_000_000;

  private final ModelDefinition model;
  private final Channels channels;
  private final List<Loops.Loop> loops = new ArrayList<>();
  private final LookaheadPaths paths;
  private long steps;

  LoopSearch(RunPlan plan) {
    model = plan.model();
    channels = plan.channels();
    paths = new LookaheadPaths(channels.lps());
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
    for (Path path = paths.startAt(start); path != null; path = paths.next()) {
      if (path.end() == start && path.previous() != null) {
        keep(new Loops.Loop(path.ticks(), namesUpTo(path.previous())));
        return;
      }
      for (int out = channels.first(path.end()); out < channels.first(path.end() + 1); out++) {
        steps++;
        if (channels.target(out) >= start && channels.lookahead(out) < bound - path.ticks()) {
          paths.extend(path, channels.target(out), channels.lookahead(out));
        }
      }
    }
  }

  private List<String> namesUpTo(Path last) {
    Deque<String> names = new ArrayDeque<>();
    for (Path step = last; step != null; step = step.previous()) {
      names.addFirst(model.name(step.end()));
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
