package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;

/** The events of each LP in the last few periods of a run, which are called windows. */
final class LoadHistory {
  private static final int MAX_WINDOWS = 32;

  /** Larger models keep fewer windows. */
  private static final int MAX_COUNTS = 4_000_000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Window(int[] lpEvents, long spanTicks) {}

  private final LpCore[] lps;
  private final int[] counted;
  private final int capacity;
  private final ArrayDeque<Window> windows = new ArrayDeque<>();

  LoadHistory(LpCore[] lps) {
    this.lps = lps;
    counted = new int[lps.length];
    capacity = Math.max(4, Math.min(MAX_WINDOWS, MAX_COUNTS / lps.length));
  }

  int size() {
    return windows.size();
  }

  /** Starts a window. */
  void open() {
    Arrays.setAll(counted, lp -> Lps.activity(lps[lp]));
  }

  /**
   * Ends a window and starts the next. Workers go on meanwhile, so a count may be a little stale.
   */
  void close(long spanTicks) {
    int[] events = windows.size() == capacity ? windows.remove().lpEvents : new int[lps.length];
    for (int lp = 0; lp < lps.length; lp++) {
      int now = Lps.activity(lps[lp]);
      events[lp] = Math.max(0, now - counted[lp]);
      counted[lp] = now;
    }
    windows.add(new Window(events, spanTicks));
  }

  /** Returns the events of each part in the latest window. */
  long[] latestByPart(int[] partOf, int parts) {
    return byPart(windows.getLast(), partOf, parts);
  }

  /** Returns the events of each part, window by window. */
  List<long[]> byPart(int[] partOf, int parts) {
    return windows.stream().map(window -> byPart(window, partOf, parts)).toList();
  }

  private static long[] byPart(Window window, int[] partOf, int parts) {
    long[] events = new long[parts];
    for (int lp = 0; lp < partOf.length; lp++) {
      events[partOf[lp]] += window.lpEvents[lp];
    }
    return events;
  }

  /**
   * Returns the load of the latest windows. Only a pilot counts sends, so each LP is taken to use
   * its channels as it did then.
   */
  EventLoad latest(int count, Channels channels, EventLoad piloted) {
    List<Window> latest = windows.stream().skip(windows.size() - (long) count).toList();
    long[] lpEvents = new long[lps.length];
    latest.forEach(window -> Arrays.setAll(lpEvents, lp -> lpEvents[lp] + window.lpEvents[lp]));
    // The partitioner adds weights in 32 bits.
    long divisor = 1 + (Arrays.stream(lpEvents).sum() >> 28);
    Arrays.setAll(lpEvents, lp -> lpEvents[lp] / divisor);
    long[] channelEvents = new long[channels.count()];
    for (int lp = 0; lp < lps.length; lp++) {
      double outputs = channels.first(lp + 1) - channels.first(lp);
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        double share =
            ((double) piloted.channelEvents()[channel] + 1 / outputs)
                / (double) (piloted.lpEvents()[lp] + 1);
        channelEvents[channel] = (long) (share * (double) lpEvents[lp]);
      }
    }
    return new EventLoad(
        lpEvents,
        channelEvents,
        Math.max(1, latest.stream().mapToLong(Window::spanTicks).sum() / divisor));
  }
}
