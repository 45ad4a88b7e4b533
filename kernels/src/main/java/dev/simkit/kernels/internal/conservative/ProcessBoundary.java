package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventKey;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * The channels between this process and one other, and the clusters at their ends. Both sides list
 * them in the same order: one side's exports are the other's imports, and its local clocks are the
 * other's remote clocks. One thread uses all of a process's boundaries.
 */
public final class ProcessBoundary {
  private final List<ExportChannel> exports;
  private final List<ImportChannel> imports;
  private final Cluster[] local;
  private final Cluster[] remote;

  ProcessBoundary(
      List<ExportChannel> allExports, List<ImportChannel> allImports, IntPredicate remoteParts) {
    exports = allExports.stream().filter(c -> remoteParts.test(c.receiver.part)).toList();
    imports = allImports.stream().filter(input -> remoteParts.test(input.sender.part)).toList();
    local = union(exports.stream().map(e -> e.sender), imports.stream().map(i -> i.receiver));
    remote = union(imports.stream().map(i -> i.sender), exports.stream().map(e -> e.receiver));
  }

  private static Cluster[] union(Stream<Cluster> senders, Stream<Cluster> receivers) {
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
    return exports.stream()
        .mapToLong(channel -> channel.lookaheadTicks)
        .min()
        .orElse(EventKey.NEVER);
  }

  public int localClocks() {
    return local.length;
  }

  /** Returns a local cluster's clock. The events sent before it can be drained after this call. */
  public long localClock(int index) {
    return local[index].publishedClock();
  }

  public int remoteClocks() {
    return remote.length;
  }

  /** Moves a remote cluster's clock. The events sent before it must have been published. */
  public void setRemoteClock(int index, long time) {
    remote[index].publishClock(time);
  }
}
