package dev.simkit.federation.internal.time;

import dev.simkit.federation.internal.net.NetworkIdleStrategy;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.ClusterScheduler;
import dev.simkit.kernels.internal.sync.IdleStrategy;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.lang.invoke.VarHandle;
import java.util.Map;

/** One process's threads. Each runs its own scheduler; the first also runs the gateway. */
public final class FederateWorkers {
  private final WorkerPool pool;
  private final ClusterNetwork network;
  private final Gateway gateway;
  private final NetworkIdleStrategy networkIdle;
  private final boolean usesLbts;

  /**
   * Prepares the threads.
   *
   * @param usesLbts whether the protocol can run more events once it has a new bound
   */
  public FederateWorkers(
      WorkerPool pool, ClusterNetwork network, Gateway gateway, boolean usesLbts) {
    this.pool = pool;
    this.network = network;
    this.gateway = gateway;
    this.usesLbts = usesLbts;
    networkIdle = gateway.mesh.newIdleStrategy();
  }

  /** Runs the stretch, which ends sooner if any process is interrupted or reaches its deadline. */
  public void run(long deadlineNanos) {
    gateway.mesh.deferInterrupts();
    if (gateway.mesh.wasInterrupted()) {
      gateway.requestPause();
    }
    pool.run("federation", this::work, deadlineNanos, gateway::requestPause);
    gateway.close();
  }

  private void work(int worker) {
    ClusterScheduler scheduler = network.schedulers().get(worker);
    IdleStrategy idleStrategy = worker == 0 ? networkIdle : pool.idleStrategy(worker);
    RoundTrigger trigger = new RoundTrigger(usesLbts);
    while (!network.gvt().isFinished() && !pool.isStopped()) {
      boolean advanced = scheduler.pass();
      boolean needsRound =
          trigger.needsRound(scheduler.ranEvents())
              || (worker == 0 && !scheduler.ranEvents() && gateway.hasReachedEnd());
      scheduler.joinGvtRound(needsRound);
      if (needsRound) {
        scheduler.joinGvtRound(false); // reports at once for a round that it has just opened
      }
      boolean busy = advanced && !trigger.isCreeping();
      boolean received = worker == 0 && gateway.exchange(!busy);
      if (received) {
        trigger.reset();
      }
      if ((advanced || received) && pool.size() > 1) {
        VarHandle.fullFence(); // orders what was published before reading the park flags
        pool.wakeAll();
      }
      idleStrategy.idle(busy || received ? 1 : 0);
    }
  }

  public Map<String, Object> stats() {
    Map<String, Object> stats = pool.stats();
    stats.merge("blockedSeconds", networkIdle.idleSeconds(), (a, b) -> (Double) a + (Double) b);
    gateway.addTo(stats);
    return stats;
  }
}
