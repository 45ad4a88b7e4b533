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
    window.limit(bound, GVT);
    return bound.time();
  }

  @Test
  void anAdaptiveWindowHalvesItsLeadWhenMuchIsUndoneAndWidensWhenItHoldsGoodWorkBack() {
    OptimismWindow window = new OptimismWindow("adaptive", Tick.SECOND);
    window.observeNext(1800, GVT);
    window.adapt(10_000, 3_000);
    assertThat(end(window)).isEqualTo(1400);

    window.observeNext(1800, GVT);
    window.adapt(20_000, 3_000);
    assertThat(end(window)).isGreaterThan(1400).isLessThan(1800);
  }

  @Test
  void evenWithNoWindowAWorkerWhoseWorkIsAllUndoneWaitsAtGvtForAWhile() {
    OptimismWindow window = new OptimismWindow("off", Tick.SECOND);
    window.adapt(10_000, 3_000);
    assertThat(end(window)).isEqualTo(EventKey.NEVER);

    window.adapt(20_000, 13_000);
    assertThat(end(window)).isEqualTo(GVT.time());

    for (int round = 1; round <= 8; round++) {
      window.adapt(20_000 + round, 13_000);
    }
    assertThat(end(window)).isEqualTo(EventKey.NEVER);
  }
}
