package dev.simkit.federation.internal.time;

import dev.simkit.api.internal.RunPlan;
import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.federation.internal.net.NetworkIdleStrategy;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.conservative.ProcessBoundary;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.RoundResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Carries all communication with the other processes while events run. */
public final class Gateway {
  /** A busy process stops for the network at most this often, as a packet costs 100 events. */
  private static final long MIN_GAP_NANOS = 50_000;

  private static final long MAX_GAP_NANOS = 1_000_000;

  final Mesh mesh;
  private final Gvt gvt;
  private final boolean usesNullMessages;

  private final TransitCounts transit;
  private final LbtsRounds rounds;
  private final List<BatchSender> senders = new ArrayList<>();
  private final List<BatchReceiver> receivers = new ArrayList<>();
  private final DataFrameKind[] kinds = DataFrameKind.values();
  private long lastExchangeNanos = System.nanoTime();

  private int endedPeers;

  /** Any thread may set it; it publishes nothing else. */
  private volatile boolean mustAnnouncePause;

  /** Connects the boundary with each rank; the one with this process's own rank is empty. */
  public Gateway(
      Mesh mesh,
      Gvt gvt,
      IntFunction<ProcessBoundary> boundaryWith,
      Protocol protocol,
      RunPlan plan,
      ClassLoader modelClasses,
      ModelCode code) {
    this.mesh = mesh;
    this.gvt = gvt;
    usesNullMessages = protocol != Protocol.CONDITIONAL;
    transit = new TransitCounts(mesh.size());
    rounds = new LbtsRounds(mesh, gvt, transit, plan.model().size());

    for (int rank = 0; rank < mesh.size(); rank++) {
      ProcessBoundary boundary = boundaryWith.apply(rank);
      senders.add(new BatchSender(rank, boundary, transit, usesNullMessages));
      receivers.add(new BatchReceiver(boundary, transit, new PayloadReader(modelClasses, code)));
    }
  }

  /**
   * Sends and receives, if that is due. Null messages are lazy: one goes when the worker has run
   * out of safe events or has got well ahead, and stands for all the moves before it.
   *
   * @return whether anything came that may let a scheduler run more events
   */
  boolean exchange(boolean blocked) {
    RoundResult local =
        gvt.takeLocalResult(); // first: what was sent before it must go in this flush
    if (!blocked && local == null && !isDue()) {
      return false;
    }
    if (mustAnnouncePause) {
      mustAnnouncePause = false;
      sendToOthers(DataFrameKind.PAUSE);
    }
    for (int i = 0; i < senders.size(); i++) {
      senders.get(i).flush(mesh);
    }
    if (local != null) {
      rounds.join(local);
    }
    boolean progressed = advanceRound();
    mesh.work();
    for (FrameReader in; (in = mesh.pollData()) != null; progressed = true) {
      switch (in.getChoice(kinds)) {
        case BATCH -> receivers.get(in.sender()).receive(in);
        case OUTPUTS -> rounds.receiveOutputs(in);
        case SUMMARY -> rounds.receiveSummary(in);
        case PAUSE -> gvt.requestPause();
        case END -> endedPeers++;
      }
    }
    long messages = rounds.messages;
    progressed |= advanceRound();
    if (rounds.messages > messages) {
      mesh.work(); // others are waiting for these
    }
    lastExchangeNanos = System.nanoTime();
    return progressed;
  }

  private boolean advanceRound() {
    boolean finished = rounds.advance();
    for (int i = 0; finished && !usesNullMessages && i < receivers.size(); i++) {
      receivers.get(i).setClocks(gvt.value().time()); // senders pace themselves by them
    }
    return finished;
  }

  private boolean isDue() {
    long gap = System.nanoTime() - lastExchangeNanos;
    boolean due = gap > MAX_GAP_NANOS;
    for (int i = 0; !due && gap > MIN_GAP_NANOS && i < senders.size(); i++) {
      due = senders.get(i).hasClockUpdate();
    }
    return due;
  }

  /** Returns whether all clocks sent have reached the end, so that only rounds remain. */
  boolean hasReachedEnd() {
    boolean reached = true;
    for (int i = 0; reached && i < senders.size(); i++) {
      reached = senders.get(i).slowestSent() >= gvt.until();
    }
    return reached;
  }

  /** Asks this process and all the others to pause. Any thread may call this. */
  void requestPause() {
    mustAnnouncePause = true;
    gvt.requestPause();
  }

  /**
   * Discards the clocks that are still on their way, which the next stretch must not see. Every
   * event has arrived, as the last round counted it. The workers must have ended.
   */
  void close() {
    sendToOthers(DataFrameKind.END);
    NetworkIdleStrategy idleStrategy = mesh.newIdleStrategy();
    while (endedPeers < mesh.size() - 1) {
      idleStrategy.idle(mesh.work());
      for (FrameReader in; (in = mesh.pollData()) != null; ) {
        endedPeers += in.getChoice(kinds) == DataFrameKind.END ? 1 : 0;
      }
    }
    mesh.work();
  }

  private void sendToOthers(DataFrameKind kind) {
    BinaryWriter frame = new BinaryWriter().putChoice(kind);
    for (int rank = 0; rank < mesh.size(); rank++) {
      if (rank != mesh.rank()) {
        mesh.send(rank, frame);
      }
    }
  }

  /** Returns the events that this process held at the last round. */
  public long pendingEvents() {
    return rounds.pendingEvents;
  }

  public void addTo(Map<String, Object> stats) {
    stats.put("remoteEvents", transit.eventsSent);
    stats.put("eventFrames", senders.stream().mapToLong(sender -> sender.batches).sum());
    stats.put("clockFrames", senders.stream().mapToLong(sender -> sender.nullMessages).sum());
    stats.put("roundFrames", rounds.messages);
    stats.put("rejectedFrames", mesh.rejected());
  }
}
