package dev.simkit.kernels.contract;

class TasContractTest extends KernelContract {
  TasContractTest() {
    super(
        KernelUnderTest.kernel("tas")
            .partitioned()
            .variants(
                "active-workers=adaptive",
                "tasks=1",
                "tasks=3 channel-capacity=1",
                "tasks=64 cluster=off channel-capacity=2"));
  }
}
