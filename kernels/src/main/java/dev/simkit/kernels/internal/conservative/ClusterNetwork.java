package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Output;
import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Ratio;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.Mailboxes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The clusters and channels of a conservative run, with a scheduler for each part. */
public final class ClusterNetwork {
  /** With more null messages than this for each event, the run warns that time is creeping. */
  private static final int CREEP_RATIO = 100;

  /** Where any LP may send to any, more parts than this get no channel for each pair. */
  private static final int MAX_FULLY_CONNECTED_PARTS = 8;

  final Run run;
  final ConservativeOptions options;
  final int[] clusterOf;
  final boolean hasZeroLookahead;

  /** Indexed by an LP channel's number minus {@link Channels#NONE}; null within a cluster. */
  final @Nullable OutputChannel[] outputOfChannel;

  /**
   * Takes the place of the channels, if there would be one for each pair of many parts. Each part
   * is then one cluster, whose safe time is GVT plus the lookahead: that is the least of all the
   * channels' clocks, without reading each.
   */
  final @Nullable Mailboxes mailboxes;

  /** With mailboxes, how far beyond GVT events are safe; otherwise {@link EventKey#NEVER}. */
  final long windowTicks;

  private final ClusterPlacement placement;
  private final Predicate<Cluster> isLocal;
  private final Cluster[] clusters;
  private final int[] visitOrder;
  private final Gvt gvt;
  private final List<ClusterScheduler> schedulers = new ArrayList<>();
  private final Map<Long, ExportChannel> exports = new LinkedHashMap<>();
  private final List<ImportChannel> imports = new ArrayList<>();

  /**
   * Groups the LPs into clusters, and takes the run's events.
   *
   * @param onGvt called when a GVT round starts or ends
   */
  public ClusterNetwork(
      Run run, ConservativeOptions options, Assignment assignment, Runnable onGvt) {
    this(run, options, ClusterPlacement.of(assignment, options), 0, assignment.parts(), onGvt);
  }

  /**
   * Sets up some consecutive parts, which must be the run's own. The clusters of the other parts
   * stay empty, and channels that lead to or from them end at a {@link #boundaryWith}.
   */
  public ClusterNetwork(
      Run run,
      ConservativeOptions options,
      ClusterPlacement placement,
      int firstPart,
      int parts,
      Runnable onGvt) {
    this.run = run;
    this.options = options;
    this.placement = placement;
    isLocal = cluster -> cluster.part >= firstPart && cluster.part < firstPart + parts;
    Channels channels = run.plan().channels();
    clusterOf = placement.clusterOf();
    int[] partOfCluster = placement.partOfCluster();
    clusters = new Cluster[partOfCluster.length];
    IntStream.range(0, clusters.length)
        .boxed()
        .sorted(Comparator.comparingInt(cluster -> partOfCluster[cluster]))
        .forEach(cluster -> clusters[cluster] = new Cluster(partOfCluster[cluster]));
    outputOfChannel = new OutputChannel[channels.count() + 1];
    boolean usesMailboxes =
        channels.hasAllPairs()
            && parts > MAX_FULLY_CONNECTED_PARTS
            && options.protocol() != Protocol.NULL
            && firstPart == 0
            && Arrays.stream(clusters).allMatch(isLocal);
    // A part waits for GVT and not for mail, so a send wakes nobody.
    mailboxes =
        usesMailboxes
            ? new Mailboxes(
                parts,
                IntStream.range(0, clusterOf.length).map(placement::partOf).toArray(),
                part -> {})
            : null;
    windowTicks = usesMailboxes ? channels.leastLookahead() : EventKey.NEVER;
    ClusterGraph graph =
        usesMailboxes
            ? ClusterGraph.unconnected(clusters.length)
            : ClusterGraph.of(channels, clusterOf, clusters.length);
    visitOrder = graph.visitOrder();
    hasZeroLookahead = graph.edges.stream().anyMatch(edge -> edge.lookaheadTicks() == 0);
    List<BufferPool> pools = BufferPool.create(parts + 1, true); // the last is for the boundaries
    connect(graph, channels, pools.get(parts));

    // Lists grow as they are filled, so filling them part by part keeps each part off the cache
    // lines of the others.
    run.pending.groupBy(placement::partOf);
    long initialEvents = run.takeEvents(this::addInitial);
    gvt = new Gvt(run, initialEvents, onGvt);
    for (int i = 0; i < parts; i++) {
      schedulers.add(new ClusterScheduler(this, firstPart + i, gvt, pools.get(i)));
    }
    for (LpCore lp : run.ownLps()) {
      schedulers.get(placement.partOf(Lps.id(lp)) - firstPart).adopt(lp);
    }
  }

  private void addInitial(EventBlock events, int index) {
    int to = clusterOf[events.target(index)];
    if (isLocal.test(clusters[to])) {
      clusters[to].eventList.add(events, index);
    } else {
      int from = clusterOf[EventKey.sender(events.rank(index))];
      Objects.requireNonNull(exports.get(pair(from, to))).addInitial(events, index);
    }
  }

  /**
   * Returns how many parts to make, given the number wanted. With no lookahead between any two LPs,
   * only simultaneous events could run side by side, so an automatic partition keeps them together.
   */
  public static int partsFor(Run run, ConservativeOptions options, int wanted) {
    Channels channels = run.plan().channels();
    boolean none = channels.hasAllPairs() && channels.lookaheadOrAllPairs(Channels.NONE) == 0;
    if (none && wanted > 1 && options.partitioning().isAutomatic()) {
      run.warn(
          "the model has no lookahead, so one thread ran it all; declare channels, or use the warp kernel");
      return 1;
    }
    return wanted;
  }

  private void connect(ClusterGraph graph, Channels channels, BufferPool boundaryPool) {
    Map<Long, OutputChannel> outputs = new HashMap<>();
    for (ClusterGraph.Edge edge : graph.edges) {
      Cluster from = clusters[edge.from()];
      Cluster to = clusters[edge.to()];
      Channel channel = Channel.between(from, to, edge.lookaheadTicks());
      if (isLocal.test(from)) {
        OutputChannel output = new OutputChannel(channel);
        from.connect(output);
        outputs.put(pair(edge.from(), edge.to()), output);
        if (isLocal.test(to)) {
          to.connect(new InputChannel(channel));
        } else {
          exports.put(pair(edge.from(), edge.to()), new ExportChannel(channel, boundaryPool));
        }
      } else if (isLocal.test(to)) {
        imports.add(new ImportChannel(channel, this::clusterIfAny, boundaryPool));
      }
    }
    for (int lp = 0; lp < clusterOf.length; lp++) {
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        outputOfChannel[channel - Channels.NONE] =
            outputs.get(pair(clusterOf[lp], clusterOf[channels.target(channel)]));
      }
    }
    for (int from = 0;
        channels.hasAllPairs() && mailboxes == null && from < clusters.length;
        from++) {
      clusters[from].outputTo = new OutputChannel[clusters.length];
      for (int to = 0; to < clusters.length; to++) {
        clusters[from].outputTo[to] = outputs.get(pair(from, to));
      }
    }
  }

  private long pair(int from, int to) {
    return (long) from * clusters.length + to;
  }

  Cluster clusterOf(int lp) {
    return clusters[clusterOf[lp]];
  }

  /** Takes an id from another process, which may name no LP. */
  private @Nullable Cluster clusterIfAny(int lp) {
    return lp < clusterOf.length ? clusterOf(lp) : null;
  }

  /** Returns the channels between this process and the one that has these parts. */
  public ProcessBoundary boundaryWith(IntPredicate remoteParts) {
    return new ProcessBoundary(List.copyOf(exports.values()), imports, remoteParts);
  }

  Cluster[] clustersOf(int part) {
    return Arrays.stream(visitOrder)
        .mapToObj(index -> clusters[index])
        .filter(cluster -> cluster.part == part)
        .toArray(Cluster[]::new);
  }

  public Gvt gvt() {
    return gvt;
  }

  /**
   * What a network whose GVT was abandoned leaves to the next. The network itself must be garbage
   * by then, as its lists and buffers have room for all the events.
   *
   * @param latestTime of the events that it has run
   * @param outputs those that GVT has yet to pass
   */
  record Remainder(long latestTime, List<Output> outputs) {
    static final Remainder NONE = new Remainder(-1, List.of());
  }

  Remainder remainder() {
    return new Remainder(
        schedulers.stream().mapToLong(each -> each.executor.latestTime).max().orElseThrow(),
        schedulers.stream().flatMap(each -> each.executor.outputs().stream()).toList());
  }

  void inherit(Remainder remainder) {
    schedulers.get(0).executor.latestTime = remainder.latestTime;
    for (Output output : remainder.outputs) {
      schedulers.get(placement.partOf(output.lp())).executor.inherit(output);
    }
  }

  public List<ClusterScheduler> schedulers() {
    return schedulers;
  }

  /** Puts the events back and completes a kernel's figures, once its workers have stopped. */
  public KernelOutcome finish(Map<String, Object> stats) {
    gvt.finish(stats);
    schedulers.forEach(scheduler -> scheduler.handBack(run.pending));
    stats.putAll(placement.stats());
    long events = schedulers.stream().mapToLong(ClusterScheduler::events).sum();
    long visits = schedulers.stream().mapToLong(each -> each.visits).sum();
    long nullMessages = schedulers.stream().mapToLong(ClusterScheduler::nullMessages).sum();
    stats.put("protocol", options.protocol().name().toLowerCase(Locale.ROOT));
    stats.put("clusters", (long) clusters.length);
    stats.put("passes", schedulers.stream().mapToLong(each -> each.passes).sum());
    stats.put("visits", visits);
    stats.put("eventsPerVisit", new Ratio(events, visits, 0));
    stats.put("nullMessages", nullMessages);
    if (options.protocol() == Protocol.NULL && nullMessages / CREEP_RATIO > events + 10) {
      run.warn(
          "time was creeping: %s null messages for %s events; kernel.protocol=accelerated avoids that"
              .formatted(nullMessages, events));
    }
    return new KernelOutcome(events, events, stats);
  }
}
