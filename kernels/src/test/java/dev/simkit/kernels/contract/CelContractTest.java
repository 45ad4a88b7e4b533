package dev.simkit.kernels.contract;

class CelContractTest extends KernelContract {
  CelContractTest() {
    super(KernelUnderTest.kernel("cel").variants("event-list=heap", "event-list=calendar"));
  }
}
