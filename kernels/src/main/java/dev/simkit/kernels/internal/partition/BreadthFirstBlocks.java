package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import java.util.BitSet;

/**
 * The automatic partition of a model that is too large for a pilot, and whose channels all have
 * much the same lookahead. Nothing then sets one LP or channel apart from another, and a multilevel
 * search would take longer than many runs. So LPs are cut into equal ranges, in order of id or in
 * breadth-first order, whichever cuts fewer channels.
 */
final class BreadthFirstBlocks {
  private BreadthFirstBlocks() {}

  static boolean suit(Channels channels) {
    long least = channels.leastLookahead();
    for (int channel = 0; channel < channels.count(); channel++) {
      if (channels.lookahead(channel) / 2 > least) {
        return false;
      }
    }
    return true;
  }

  static int[] of(Channels channels, int parts) {
    int[] byId = Blocks.equal(channels.lps(), parts);
    int[] order = order(channels);
    int[] byOrder = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      byOrder[order[place]] = byId[place];
    }
    return cut(channels, byOrder) < cut(channels, byId) ? byOrder : byId;
  }

  private static int[] order(Channels channels) {
    int[] order = new int[channels.lps()];
    BitSet reached = new BitSet(order.length);
    for (int next = 0, count = 0, root = 0; next < order.length; next++) {
      if (next == count) {
        root = reached.nextClearBit(root);
        reached.set(root);
        order[count++] = root;
      }
      for (int channel = channels.first(order[next]);
          channel < channels.first(order[next] + 1);
          channel++) {
        int target = channels.target(channel);
        if (!reached.get(target)) {
          reached.set(target);
          order[count++] = target;
        }
      }
    }
    return order;
  }

  private static int cut(Channels channels, int[] partOf) {
    int cut = 0;
    for (int lp = 0; lp < partOf.length; lp++) {
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        cut += partOf[channels.target(channel)] == partOf[lp] ? 0 : 1;
      }
    }
    return cut;
  }
}
