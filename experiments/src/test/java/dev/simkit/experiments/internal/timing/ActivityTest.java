package dev.simkit.experiments.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActivityTest {
  /**
   * Each frame must be a method that exists, so that renaming one cannot misplace time in silence.
   */
  private static String frame(String shortName) {
    String name =
        shortName.startsWith("api.")
            ? "dev.simkit.api.internal." + shortName.substring(4)
            : "dev.simkit.kernels.internal." + shortName;
    int dot = name.lastIndexOf('.');
    try {
      assertThat(Class.forName(name.substring(0, dot)).getDeclaredMethods())
          .extracting(Method::getName)
          .contains(name.substring(dot + 1));
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
    return name;
  }

  @ParameterizedTest
  @CsvSource({
    "USEFUL, api.Executor.execute warp.WarpWorker.step",
    "USEFUL, queue.Calendar.peek warp.WarpWorker.step",
    "USEFUL, warp.EventProcessor.run",
    "USEFUL, run.SequentialLoop.runBatch",
    "USEFUL, run.Run.lps run.SequentialLoop.execute",
    "USEFUL, conservative.Cluster.runChannel conservative.ClusterScheduler.pass",
    "USEFUL, conservative.ClusterExecutor.execute",
    "USEFUL, elp.EventBatch.run",
    "USEFUL, plugin.BlockEvent.time plugin.PluginWorker.execute",
    "SAVING, api.Journal.addReference api.Executor.execute",
    "SAVING, api.EventBlock.set warp.History.open warp.EventProcessor.run",
    "SAVING, warp.SendLog.add",
    "SAVING, warp.WarpLp.copyFields",
    "SAVING, state.StateCopy.add",
    "SAVING, warp.FossilCollector.collect",
    "UNDONE, queue.Calendar.add warp.Rollback.undoLast",
    "UNDONE, warp.Rollback.annihilate",
    "UNDONE, api.Executor.execute warp.PeriodicState.coastForward",
    "UNDONE, state.StateCopy.restore",
    "SYNCHRONISATION, api.EventBlock.set sync.MessageRouter.flush",
    "SYNCHRONISATION, conservative.SafeTimes.safeTime",
    "SYNCHRONISATION, elp.SafeEventSearch.fill",
    "IDLE, sync.WorkerIdleStrategy.pause sync.IdleStrategy.idle"
  })
  void aStackIsClassifiedByItsInnermostFrameOfAKernel(Activity expected, String frames) {
    List<String> stack =
        Stream.concat(
                Stream.of("java.lang.Math.max"),
                Stream.of(frames.split(" ")).map(ActivityTest::frame))
            .toList();

    assertThat(Activity.of(stack)).isEqualTo(expected);
  }
}
