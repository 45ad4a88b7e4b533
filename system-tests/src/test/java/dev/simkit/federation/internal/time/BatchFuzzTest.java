package dev.simkit.federation.internal.time;

import dev.simkit.api.Time;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.federation.internal.wire.Failure;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.fuzz.Fuzz;
import dev.simkit.kernels.internal.conservative.ClusterNetwork;
import dev.simkit.kernels.internal.conservative.ClusterPlacement;
import dev.simkit.kernels.internal.conservative.ConservativeOptions;
import dev.simkit.kernels.internal.conservative.Protocol;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A damaged batch of events and clocks is taken in, or is blamed on the process that sent it. */
class BatchFuzzTest {
  private final RunPlan plan =
      RunPlan.of(Workload.of("phold-small").with("lps", "2").prepare().simulation());

  /** Returns the receiver of a new process that has LP 0, and hears from LP 1. */
  private BatchReceiver receiver() {
    ConservativeOptions options = ConservativeOptions.read(Settings.of(Map.of()), Protocol.NULL);
    ClusterPlacement placement = new ClusterPlacement(new int[] {0, 1}, new int[] {0, 1}, Map.of());
    ClusterNetwork network =
        new ClusterNetwork(
            new Run(plan, lp -> Lps.id(lp) == 0), options, placement, 0, 1, () -> {});
    return new BatchReceiver(
        network.boundaryWith(part -> part == 1),
        new TransitCounts(2),
        new PayloadReader(getClass().getClassLoader(), ModelCode.HARMLESS));
  }

  @Test
  void eventsAndClocks() throws Exception {
    BinaryWriter frame = new BinaryWriter().putInt(0);
    for (boolean inOrder : List.of(true, false)) {
      frame.putInt(0).putFlag(inOrder).putInt(0).putInt(0); // channel, chain, target, no payload
      frame.putLong(Time.seconds(1)).putLong(1).putLong(0).putLong(1).putLong(2).putLong(3);
    }
    frame.putInt(BatchSender.END).putInt(0).putLong(Time.millis(1)).putInt(BatchSender.END);

    new Fuzz(
            200,
            Failure.class::isInstance,
            input -> receiver().receive(new FrameReader(1, input, input.length)))
        .from(Arrays.copyOf(frame.array(), frame.length()));
  }
}
