package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.Padded;
import java.util.Arrays;

/**
 * Numbered buckets of slots, each a chain of small pages from one pool. Emptying a bucket costs one
 * cache miss for each page, where a linked list would cost one for each slot.
 */
final class Buckets extends Padded {
  // A page's first int is where the page before it ended. A bucket is known by where its last
  // page ends, so 0 is an empty bucket, and any multiple of the page size means "no room".
  private static final int PAGE = 16;

  private final int[] ends;
  private int[] pages = {};
  private int freePage = EventList.NONE;
  private int allocated;

  Buckets(int count) {
    ends = new int[count];
  }

  int count() {
    return ends.length;
  }

  void add(int bucket, int slot) {
    int end = ends[bucket];
    if ((end & (PAGE - 1)) == 0) {
      int page = takePage();
      pages[page] = end;
      end = page + 1;
    }
    pages[end] = slot;
    ends[bucket] = end + 1;
  }

  /** Empties a bucket, newest slot first. */
  void empty(int bucket, OpenedBucket opened) {
    int end = ends[bucket];
    ends[bucket] = 0;
    while (end != 0) {
      int page = (end - 1) & -PAGE;
      opened.addReversed(pages, page + 1, end);
      end = pages[page];
      pages[page] = freePage;
      freePage = page;
    }
  }

  private int takePage() {
    int page = freePage;
    if (page != EventList.NONE) {
      freePage = pages[page];
      return page;
    }
    if (allocated == pages.length) {
      pages = Arrays.copyOf(pages, 2 * allocated + PAGE);
    }
    allocated += PAGE;
    return allocated - PAGE;
  }
}
