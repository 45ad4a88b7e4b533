package dev.simkit.kernels.internal.conservative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.partition.Models.Ticker;
import dev.simkit.kernels.internal.partition.Partitioning;
import dev.simkit.kernels.internal.sync.Buffer;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.ChainWriter;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.RunFixture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Wires clusters together by hand, and gives those of part 0 an executor for a single LP. */
final class ClusterFixture {
  /**
   * In an event's first word, makes the LP throw. A positive word makes it send after that delay.
   */
  static final long FAIL = -1;

  /** The events that the LP has run, such as "10 from 2". */
  final List<String> log = new ArrayList<>();

  final SafeTimes times;
  final Gvt gvt;
  final ClusterExecutor executor;

  private static final class LoggingLp extends Lp {
    @ReadOnly private final List<String> log;

    LoggingLp(List<String> log) {
      this.log = log;
    }

    @Override
    protected void process(Event event) {
      log.add(now() + " from " + event.sender());
      if (event.a() == FAIL) {
        throw new IllegalStateException("told to fail");
      }
      if (event.a() > 0) {
        send(self(), event.a(), 0);
      }
    }
  }

  /** Takes the clusters of part 0, which must have been linked already. */
  ClusterFixture(int channelCapacity, Cluster... clusters) {
    Model model = new Model();
    model.add("lp", () -> new LoggingLp(log));
    RunFixture run = new RunFixture(model);
    ClusterNetwork network =
        run.network(options(Protocol.ACCELERATED, channelCapacity), placement(0));
    for (int position = 0; position < clusters.length; position++) {
      clusters[position].position = position;
    }
    times = new SafeTimes(clusters, Protocol.ACCELERATED, EventKey.NEVER);
    gvt = run.newGvt(0, () -> {});
    executor = new ClusterExecutor(network, new Cluster[0], times, gvt, newPool());
    executor.adopt(run.lp(0));
  }

  /** Runs a GVT round, in which the executor's member reports what it has counted. */
  long reportedTime() {
    gvt.startRound();
    assertThat(executor.member.isReportDue()).isTrue();
    executor.member.report(0, 0, false, -1);
    return gvt.value().time();
  }

  static Channel link(Cluster from, Cluster to, long lookaheadTicks) {
    Channel channel = Channel.between(from, to, lookaheadTicks);
    from.connect(new OutputChannel(channel));
    to.connect(new InputChannel(channel));
    return channel;
  }

  /** Writes and publishes the first events of a channel, without using its sending end. */
  static void deliver(Channel channel, List<EventBlock> ordered, List<EventBlock> outOfOrder) {
    channel
        .counts()
        .publish(write(channel.ordered(), ordered), write(channel.outOfOrder(), outOfOrder));
  }

  private static long write(Buffer start, List<EventBlock> events) {
    ChainWriter writer = new ChainWriter(start);
    BufferPool pool = newPool();
    events.forEach(event -> writer.write(event, 0, pool));
    return writer.written();
  }

  static BufferPool newPool() {
    return BufferPool.create(1, true).get(0);
  }

  static ConservativeOptions options(Protocol protocol, int channelCapacity) {
    return new ConservativeOptions(Partitioning.automatic(), protocol, true, channelCapacity);
  }

  /** Makes each LP a cluster of its own, in the given part. */
  static ClusterPlacement placement(int... partOfLp) {
    return new ClusterPlacement(IntStream.range(0, partOfLp.length).toArray(), partOfLp, Map.of());
  }

  /** Returns two LPs. The first ticks at 0, 10, 20 and so on, and sends each tick on in 5. */
  static Model sourceAndSink(long endTicks) {
    Model model = new Model();
    model.add("source", () -> new Ticker(0, 10, 5, 1));
    model.add("sink", () -> new Ticker(endTicks, 10, 0));
    return model.channel(0, 1, 5).until(endTicks);
  }

  /** Lets the schedulers take turns until the run is over. */
  static void runToEnd(ClusterNetwork network) {
    for (int turn = 0; turn < 100_000 && !network.gvt().isFinished(); turn++) {
      for (ClusterScheduler scheduler : network.schedulers()) {
        scheduler.pass();
        scheduler.joinGvtRound(!scheduler.ranEvents());
      }
    }
    assertThat(network.gvt().isFinished()).as("the run has ended").isTrue();
  }
}
