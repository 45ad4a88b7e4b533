package dev.simkit.kernels.internal.analysis;

import java.util.List;

/**
 * The shortest loops of lookahead, which bound how far a conservative kernel gets in one step.
 *
 * @param shortest shortest first; no two begin at the same LP
 * @param exhaustive false if the graph was too large to search from every LP
 */
public record Loops(List<Loop> shortest, boolean exhaustive) {
  /**
   * A cycle of channels.
   *
   * @param lps their names, in the direction of the channels; none for the loop that an all-pairs
   *     declaration makes between any two
   */
  public record Loop(long lookaheadTicks, List<String> lps) {
    private static final int LPS_SHOWN = 16;

    public String route() {
      if (lps.isEmpty()) {
        return "any two LPs";
      }
      int shown = Math.min(lps.size(), LPS_SHOWN);
      String rest = shown < lps.size() ? " > (" + (lps.size() - shown) + " more)" : "";
      return String.join(" > ", lps.subList(0, shown)) + rest + " > " + lps.get(0);
    }
  }
}
