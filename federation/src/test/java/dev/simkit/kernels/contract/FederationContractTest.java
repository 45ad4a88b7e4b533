package dev.simkit.kernels.contract;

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

  /** These ranks would share the contract's count of steps, so this counts only rank 0's. */
  @Test
  @Override
  public void anInterruptDuringTheSetUpOrThePilotStopsItAtTheNextLpOrEvent() {
    subject().threadCounts().forEach(FederationSampleTest::mustStopAtTheNextLp);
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
