package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.EventKey;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm over lookaheads, a step at a time. The caller takes the {@link #next} path
 * and {@link #extend}s it by the edges that it cares for, so it chooses the graph and when to stop.
 * A new search costs only what it reaches.
 */
public final class LookaheadPaths {
  /** A path to a vertex: its total lookahead, its edges, and the path without the last of those. */
  public record Path(int end, long ticks, int hops, @Nullable Path previous) {
    /** Makes a path of no edges. */
    public Path(int start, long ticks) {
      this(start, ticks, 0, null);
    }
  }

  private final PriorityQueue<Path> frontier =
      new PriorityQueue<>(Comparator.comparingLong(Path::ticks).thenComparingInt(Path::hops));
  private final int[] settledIn; // the last search that returned a path to each vertex
  private int search = 1;

  public LookaheadPaths(int vertices) {
    settledIn = new int[vertices];
  }

  /**
   * Starts a new search, and returns the path to extend first. The start is not settled, so a path
   * that comes back to it is its shortest loop.
   */
  public Path startAt(int vertex) {
    frontier.clear();
    search++;
    return new Path(vertex, 0);
  }

  public void extend(Path path, int to, long lookaheadTicks) {
    if (settledIn[to] != search) {
      frontier.add(new Path(to, EventKey.later(path.ticks, lookaheadTicks), path.hops + 1, path));
    }
  }

  /**
   * Returns the shortest path to a vertex that has had none yet, or null. Of equal paths it takes
   * one with the fewest edges.
   */
  public @Nullable Path next() {
    for (Path path; (path = frontier.poll()) != null; ) {
      if (settledIn[path.end] != search) {
        settledIn[path.end] = search;
        return path;
      }
    }
    return null;
  }
}
