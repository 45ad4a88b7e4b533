package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventKey;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * The channels between this process and one other, and the clusters at their ends. Both sides list
 * them alike: one's exports are the other's imports, and one's own clocks the other's foreign ones.
 * One thread looks after all of a process's frontiers.
 */
public final class ProcessBoundary {
  private final List<ExportChannel> exports;
  private final List<ImportChannel> imports;
  private final Cluster[] own;
  private final Cluster[] foreign;

  ProcessBoundary(
      List<ExportChannel> allExports, List<ImportChannel> allImports, IntPredicate theirParts) {
    exports = allExports.stream().filter(exit -> theirParts.test(exit.receiver.part)).toList();
    imports = allImports.stream().filter(entry -> theirParts.test(entry.sender.part)).toList();
    own = inTurn(exports.stream().map(e -> e.sender), imports.stream().map(i -> i.receiver));
    foreign = inTurn(imports.stream().map(i -> i.sender), exports.stream().map(e -> e.receiver));
  }

  private static Cluster[] inTurn(Stream<Cluster> senders, Stream<Cluster> receivers) {
    return Stream.concat(senders, receivers).distinct().toArray(Cluster[]::new);
  }

  public List<ExportChannel> exports() {
    return exports;
  }

  public List<ImportChannel> imports() {
    return imports;
  }

  /** Returns the least lookahead of the exports, or {@link EventKey#NEVER}. */
  public long leastLookahead() {
    return exports.stream().mapToLong(exit -> exit.lookaheadTicks).min().orElse(EventKey.NEVER);
  }

  public int ownClocks() {
    return own.length;
  }

  /** Returns a local cluster's clock. The events sent before it can be drained after this call. */
  public long ownClock(int index) {
    return own[index].publishedClock();
  }

  public int foreignClocks() {
    return foreign.length;
  }

  /** Moves the clock of a cluster over there. The events sent before it must be published. */
  public void setForeignClock(int index, long time) {
    foreign[index].publishClock(time);
  }
}
