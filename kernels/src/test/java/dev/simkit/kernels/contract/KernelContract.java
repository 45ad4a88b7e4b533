package dev.simkit.kernels.contract;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;

/**
 * What every kernel must do. A kernel's test, in any package, extends this and describes its {@link
 * KernelUnderTest}; the tests come from the interfaces, one for each topic.
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class KernelContract
    implements OrderContract,
        TimeContract,
        TimerContract,
        RandomDelayContract,
        StatisticsContract,
        ErrorContract,
        RollbackContract,
        StateContract,
        ProcessContract,
        HazardContract,
        IdentityContract,
        ChangedCodeContract,
        SpeculationContract,
        MemoryContract,
        ProgressContract,
        ThreadContract,
        StretchContract,
        RandomModelContract {
  private final KernelUnderTest subject;

  protected KernelContract(KernelUnderTest subject) {
    this.subject = subject;
  }

  @Override
  public final KernelUnderTest subject() {
    return subject;
  }
}
