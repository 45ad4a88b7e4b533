package dev.simkit.kernels.contract;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;

/**
 * What every kernel must do. A kernel's test, named like {@link CelContractTest} and beside it,
 * extends this and describes its {@link KernelUnderTest}; the tests come from the interfaces, one
 * for each topic.
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class KernelContract
    implements OrderContract,
        TimeContract,
        TimerContract,
        RandomDelayContract,
        StatisticsContract,
        ErrorContract,
        RollbackContract,
        StateContract,
        HazardContract,
        SpeculationContract,
        MemoryContract,
        ProgressContract,
        ThreadContract,
        StretchContract,
        RandomModelContract {
  private final KernelUnderTest subject;

  KernelContract(KernelUnderTest subject) {
    this.subject = subject;
  }

  @Override
  public final KernelUnderTest subject() {
    return subject;
  }
}
