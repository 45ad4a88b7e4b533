package dev.simkit.kernels.internal.tas;

import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.conservative.Cluster;
import dev.simkit.kernels.internal.conservative.ClusterScheduler;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** A group of tightly coupled LPs that one worker at a time runs as far as it safely can. */
final class Task extends Padded {
  /** The passes after which a task that could go on gives others a turn. */
  private static final int PASSES_PER_TURN = 8;

  /** The passes in a row without an event that suggest time is creeping. */
  private static final int IDLE_PASSES_BEFORE_GVT = 8;

  final TaskState state = new TaskState();

  /** The worker that ran it last, and has its data in cache. */
  volatile int home;

  private final ClusterScheduler clusterScheduler;

  private final IdentityHashMap<Cluster, CriticalMark> marksOnOthers = new IdentityHashMap<>();
  private final List<CriticalMark> marksOnMine = new ArrayList<>();
  private final ObjLongConsumer<Cluster> markCritical = this::markCritical;
  private int idlePasses;
  long turns;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  Task(ClusterScheduler clusterScheduler, int home) {
    this.clusterScheduler = clusterScheduler;
    this.home = home;
  }

  /** Prepares a mark on each cluster of another task that this one could come to wait for. */
  void watchNeighbours(List<Task> tasks, TaskScheduler scheduler) {
    for (Cluster cluster : clusterScheduler.clusters()) {
      for (Cluster other : cluster.neighbours().toList()) {
        if (other.part() != cluster.part() && !marksOnOthers.containsKey(other)) {
          CriticalMark mark = new CriticalMark(other::publishedClock, () -> scheduler.wake(this));
          marksOnOthers.put(other, mark);
          tasks.get(other.part()).marksOnMine.add(mark);
        }
      }
    }
  }

  /** Runs one turn, and returns whether the task is blocked, with its critical channels marked. */
  boolean takeTurn() {
    turns++;
    for (int pass = 0; pass < PASSES_PER_TURN; pass++) {
      boolean advanced = clusterScheduler.pass();
      idlePasses = clusterScheduler.ranEvents() ? 0 : idlePasses + 1;
      boolean creeping = advanced && idlePasses >= IDLE_PASSES_BEFORE_GVT;
      clusterScheduler.joinGvtRound(
          creeping); // its fence puts the new clocks before reading the marks
      if (!advanced) {
        clusterScheduler.forEachCritical(markCritical);
        return true;
      }
      for (int i = 0; i < marksOnMine.size(); i++) {
        marksOnMine.get(i).check();
      }
    }
    return false;
  }

  private void markCritical(Cluster cluster, long awaitedClock) {
    CriticalMark mark = marksOnOthers.get(cluster);
    if (mark != null) {
      mark.await(awaitedClock);
    }
  }
}
