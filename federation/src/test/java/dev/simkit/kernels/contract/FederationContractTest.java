package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

/** The whole contract, over UDP. It takes minutes, so it needs {@code -Dsimkit.federation=all}. */
class FederationContractTest extends KernelContract {
  FederationContractTest() {
    super(
        KernelUnderTest.kernel("ranks")
            .partitioned()
            .variants("protocol=conditional", "each=2 cluster=off channel-capacity=1")
            .creepingVariants("protocol=null"));
  }

  @Test
  @Disabled("a million round trips take minutes; the sample has a shorter one")
  @Override
  public void committedTimeNeverPassesATokenThatCrossesBetweenWorkersAMillionTimes() {}

  @Test
  @Disabled("a million rounds, one for each step of depth, take minutes")
  @Override
  public void aZeroDelayLoopIsAnErrorThatNamesItsLpsAndTheDepth() {}

  @Test
  @Disabled("processes that have not met have no report to make, so they fail")
  @Override
  public void anInterruptBeforeTheRunStopsItToo() {}

  /** Until events run a federation has no report to make, so it names the rank instead. */
  @Test
  @Override
  public void anInterruptDuringTheSetUpOrThePilotStopsItAtTheNextLpOrEvent() {
    assertThatThrownBy(super::anInterruptDuringTheSetUpOrThePilotStopsItAtTheNextLpOrEvent)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("rank 0: it was interrupted");
  }

  @Test
  @Disabled("these ranks share one heap; FederationSystemTest has it with processes")
  @Override
  public void inASmallHeapARunawayIsStoppedBeforeMemoryRunsOut(Path folder) {}

  @Test
  @Override
  @Disabled("these ranks share one table; FederateTest gives each its own, as processes have")
  public void factoriesRunOnceAndNoEventRunsTwiceForAPilot() {}
}
