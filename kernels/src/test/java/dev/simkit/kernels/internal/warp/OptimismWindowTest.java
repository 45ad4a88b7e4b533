package dev.simkit.kernels.internal.warp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Tick;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.TimeBound;
import dev.simkit.kernels.internal.sync.VirtualTime;
import org.junit.jupiter.api.Test;

class OptimismWindowTest {
  private static final VirtualTime GVT = new VirtualTime(1000, 0);

  private static long end(OptimismWindow window) {
    TimeBound bound = new TimeBound();
    window.limit(bound, GVT, GVT.time());
    return bound.time();
  }

  @Test
  void anAdaptiveWindowStartsAsWideAsTheFirstBatchAndDoublesWhileItHoldsGoodWorkBack() {
    OptimismWindow window = new OptimismWindow("adaptive", Tick.SECOND, EventKey.NEVER);
    window.adapt(8, 0, 1000, 1100);
    assertThat(end(window)).isEqualTo(1100);

    window.adapt(10_000, 0, 1000, 1150);
    assertThat(end(window)).isEqualTo(1201);

    window.adapt(20_000, 0, 1000, 1150);
    assertThat(end(window)).isEqualTo(1201);
  }

  @Test
  void anAdaptiveWindowHalvesItsLeadWhenMuchIsUndoneAndThenWidensSlowly() {
    OptimismWindow window = new OptimismWindow("adaptive", Tick.SECOND, EventKey.NEVER);
    window.adapt(10_000, 3_000, 1000, 1800);
    assertThat(end(window)).isEqualTo(1400);

    window.adapt(10_100, 3_500, 1000, 1800);
    assertThat(end(window)).as("while the work from before is undone").isEqualTo(1400);

    window.adapt(20_000, 3_600, 1800, 2600);
    assertThat(end(window)).isEqualTo(1501);
  }

  @Test
  void evenWithNoWindowAWorkerWhoseWorkIsAllUndoneWaitsAtGvtForAWhile() {
    OptimismWindow window = new OptimismWindow("off", Tick.SECOND, EventKey.NEVER);
    window.adapt(10_000, 3_000, 1000, 1800);
    window.onNewGvt(10_000, 3_000);
    assertThat(end(window)).isEqualTo(EventKey.NEVER);

    window.onNewGvt(20_000, 13_000);
    assertThat(end(window)).isEqualTo(GVT.time());

    for (int round = 1; round <= 8; round++) {
      window.onNewGvt(20_000 + round, 13_000);
    }
    assertThat(end(window)).isEqualTo(EventKey.NEVER);
  }
}
