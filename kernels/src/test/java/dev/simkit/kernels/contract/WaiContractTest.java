package dev.simkit.kernels.contract;

class WaiContractTest extends KernelContract {
  WaiContractTest() {
    super(
        KernelUnderTest.kernel("wai")
            .partitioned()
            .variants(
                "active-workers=adaptive",
                "protocol=conditional",
                "protocol=conditional cluster=off channel-capacity=2",
                "cluster=off",
                "channel-capacity=1")
            .creepingVariants("protocol=null", "protocol=null cluster=off channel-capacity=1"));
  }
}
