package dev.simkit.kernels.contract;

import java.util.List;
import java.util.stream.Stream;

/** Left to itself ELP soon runs such light models on one thread, so most variants forbid that. */
class ElpContractTest extends KernelContract {
  static final List<String> FORCED =
      List.of(
          "algorithm=published",
          "active-workers=all heavy=0us",
          "active-workers=all heavy=0us search-depth=64 table-width=1 batch=3",
          "architecture=master active-workers=all heavy=0us");

  ElpContractTest() {
    super(KernelUnderTest.kernel("elp").variants(variants()));
  }

  private static String[] variants() {
    // At 200 ns some of the suite's events are light and some are heavy.
    Stream<String> mixed = Stream.of("active-workers=all heavy=200ns", "architecture=master");
    return Stream.concat(FORCED.stream(), mixed).toArray(String[]::new);
  }
}
