package dev.simkit.kernels.contract;

class WarpContractTest extends KernelContract {
  WarpContractTest() {
    super(
        KernelUnderTest.kernel("warp")
            .partitioned()
            .optimistic(
                "window=off batch=1 wait-queue=off",
                "window=off batch=1 state-saving=copy event-list=heap wait-queue=off skip-safe=off",
                "window=off batch=1 wait-queue=off state-saving=periodic saving-interval=3")
            .variants(
                "window=off batch=1",
                "skip-safe=off",
                "state-saving=periodic",
                "active-workers=adaptive state-saving=incremental",
                "window=3s buffer-pools=off skip-safe=off",
                "window=off flow-control=off wait-queue=off",
                "max-uncommitted=1 batch=1",
                "max-uncommitted=16 batch=3 state-saving=copy"));
  }
}
