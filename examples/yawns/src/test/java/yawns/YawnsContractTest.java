package yawns;

import dev.simkit.kernels.contract.KernelContract;
import dev.simkit.kernels.contract.KernelUnderTest;

class YawnsContractTest extends KernelContract {
  YawnsContractTest() {
    super(
        KernelUnderTest.kernel("yawns")
            .partitioned()
            .variants("event-list=splay", "event-list=jdk-heap"));
  }
}
