package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.Padded;
import java.util.Arrays;

/**
 * Numbered bags of slots, each a chain of small pages from one pool. Emptying a bag waits for one
 * cache miss a page, where a linked list would wait for one a slot.
 */
final class Buckets extends Padded {
  // A page's first int is where the page before it ended. A bag is known by where its last page
  // ends, so 0 is an empty bag, and any multiple of the page size means "no room".
  private static final int PAGE = 16;

  private final int[] ends;
  private int[] pages = {};
  private int freePage = EventList.NONE;
  private int touched;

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

  /** Empties a bag into a batch, newest slot first. */
  void empty(int bucket, OpenedBucket batch) {
    int end = ends[bucket];
    ends[bucket] = 0;
    while (end != 0) {
      int page = (end - 1) & -PAGE;
      batch.addReversed(pages, page + 1, end);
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
    if (touched == pages.length) {
      pages = Arrays.copyOf(pages, 2 * touched + PAGE);
    }
    touched += PAGE;
    return touched - PAGE;
  }
}
