package dev.simkit.kernels.contract;

class TasContractTest extends KernelContract {
  TasContractTest() {
    super(
        KernelUnderTest.kernel("tas")
            .partitioned()
            .variants(
                "tasks=1",
                "tasks=3 channel-capacity=1",
                "tasks=64 cluster=off channel-capacity=2"));
  }
}
