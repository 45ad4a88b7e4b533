package dev.simkit.kernels.internal.plugin;

import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.state.SavingMethod;
import dev.simkit.kernels.internal.state.SentIdentity;
import dev.simkit.kernels.internal.state.StateCopy;
import dev.simkit.kernels.internal.state.StateSaver;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.Mailboxes;
import dev.simkit.kernels.internal.sync.MessageRouter;
import dev.simkit.spi.EventHandle;
import dev.simkit.spi.SavedState;
import dev.simkit.spi.Worker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** One thread of a plugged-in kernel: it runs events, and counts what must add up at the end. */
final class PluginWorker extends Padded implements Worker {
  /** An LP's tag counts its events in the high half, and its net sends in the low half. */
  private static final long ONE_EVENT = 1L << 32;

  private final PluginRun stretch;
  private final int index;
  private final LpCore[] lps;
  private final long maxEvents;
  private final Executor executor;
  private final MessageRouter router;
  private final StateSaver saver;
  private final SentIdentity sentIdentity;

  /** By id, for the LPs that have been saved. */
  private final Int2ObjectHashMap<IdentityTrail> trails = new Int2ObjectHashMap<>();

  private final BlockEvent sent = new BlockEvent();
  private final BlockEvent received = new BlockEvent();
  private Consumer<EventHandle> receiver = event -> {};

  /** What its events have written that is not yet committed. It is its own lock. */
  final List<Output> outputs = new ArrayList<>();

  // Whoever commits reads these without a lock: exactly at a barrier, and otherwise slightly stale.
  long netSent;
  long latestTime = -1;
  volatile long netSentAtCommit;

  long rollbacks;
  long undoneEvents;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  PluginWorker(PluginRun stretch, int index, Mailboxes mailboxes, BufferPool buffers) {
    this.stretch = stretch;
    this.index = index;
    lps = stretch.run.lps();
    maxEvents = stretch.run.plan().maxEvents();
    executor = new Executor(stretch.run.plan());
    saver = new StateSaver(stretch.run, SavingMethod.PERIODIC);
    sentIdentity = new SentIdentity(executor, stretch.run);
    router =
        new MessageRouter(
            mailboxes,
            index,
            (events, at) -> receiver.accept(received.at(events, at)),
            (events, at) -> {},
            buffers);
  }

  long events() {
    return executor.events();
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public boolean execute(EventHandle handle, Consumer<EventHandle> sends) {
    BlockEvent event = BlockEvent.of(handle);
    LpCore lp = lps[event.target()];
    long time = event.time();
    if (time < Lps.lastEventTime(lp)) {
      throw stretch.mistake(
          "ran an event of time %s on %s, which had reached %s"
              .formatted(time, stretch.run.plan().model().name(Lps.id(lp)), Lps.lastEventTime(lp)));
    }
    long eventsBefore = executor.events();
    executor.adopt(lp);
    Object payload = event.block.payload(event.index);
    boolean succeeded = executor.execute(lp, event.block, event.index);
    IdentityTrail trail = trails.isEmpty() ? null : trails.get(Lps.id(lp));
    if (trail != null) {
      trail.afterEvent(lp, payload, sentIdentity, saver);
    }
    Outbox outbox = executor.outbox();
    if (!succeeded && executor.outputs().get(executor.outputs().size() - 1).failure() != null) {
      // Its sends can never commit, and must not pass the event limit before its error is seen.
      outbox.truncate(0);
    }
    int net = outbox.size() - 1;
    Lps.setTag(lp, Lps.tag(lp) + (executor.events() - eventsBefore) * ONE_EVENT + net);
    netSent += net;
    latestTime = Math.max(latestTime, time);
    if (netSent - netSentAtCommit > maxEvents) {
      throw new CommitState.OverEventLimit();
    }
    if (!executor.outputs().isEmpty()) {
      synchronized (outputs) {
        outputs.addAll(executor.outputs());
      }
      executor.outputs().clear();
    }
    for (int i = 0; i < outbox.size(); i++) {
      outbox.setTag(i, 0);
      sends.accept(sent.at(outbox, i));
    }
    outbox.truncate(0);
    return succeeded;
  }

  @Override
  public void send(EventHandle event) {
    router.sendAway(BlockEvent.of(event).block, BlockEvent.of(event).index);
  }

  @Override
  public void flush() {
    router.flush();
  }

  @Override
  public void receive(Consumer<EventHandle> newReceiver) {
    stopIfAnotherFailed();
    receiver = newReceiver;
    router.receive();
  }

  @Override
  public void barrier(Runnable action) {
    stretch.barrier.await(this, action);
  }

  @Override
  public void idle(int workCount) {
    stopIfAnotherFailed();
    stretch.pool.idleStrategy(index).idle(workCount);
  }

  private void stopIfAnotherFailed() {
    if (stretch.pool.isStopped()) {
      throw new CancellationException("another worker has failed");
    }
  }

  @Override
  public boolean maySpeculate(int lp) {
    return StateSaver.mayRollBack(lps[lp]);
  }

  @Override
  public SavedState save(int id) {
    LpCore lp = lps[id];
    if (!maySpeculate(id)) {
      throw stretch.mistake(
          "saved the state of %s, which never speculates"
              .formatted(stretch.run.plan().model().name(id)));
    }
    StateCopy copy = new StateCopy(lp, saver);
    long tag = Lps.tag(lp);
    Runnable trailBack = trails.computeIfAbsent(id, (int same) -> new IdentityTrail()).mark();
    Set<Output> standing = Collections.newSetFromMap(new IdentityHashMap<>(0));
    synchronized (outputs) {
      outputs.stream().filter(output -> output.lp() == id).forEach(standing::add);
    }
    return () -> {
      copy.restore();
      trailBack.run();
      uncount(Lps.tag(lp) - tag);
      Lps.setTag(lp, tag);
      synchronized (outputs) {
        outputs.removeIf(output -> output.lp() == id && !standing.contains(output));
      }
    };
  }

  private void uncount(long tagChange) {
    int net = (int) tagChange;
    netSent -= net;
    undoneEvents += (tagChange - net) / ONE_EVENT;
    rollbacks++;
  }
}
