package dev.simkit.experiments.internal.run;

class ActivityLogTest {
  @Test
  void aLongRunKeepsFewSamplesAndAllItsTotals() {
    KernelProbe threeRollbacks =
        new KernelProbe() {
          @Override
          public int workers() {
            return 64;
          }

          @Override
          public long rollbacks() {
            return 3;
          }

          @Override
          public void forEachRollbackCause(ObjLongConsumer<Integer> action) {
            action.accept(7, 3);
          }
        };
    ActivityLog log = ActivityLog.of(Simulation.of(new Model()));

    try (log) {
      for (int stretch = 0; stretch < 5000; stretch++) {
        log.stretchStarted("warp", threeRollbacks);
        log.stretchEnded();
      }
    }

    List<ActivityLog.Sample> samples = log.samples();
    assertThat(samples).hasSizeBetween(250, 500).extracting(ActivityLog.Sample::nanos).isSorted();
    assertThat(samples.get(samples.size() - 1).rollbacks()).isEqualTo(15_000);
    assertThat(log.rollbackCauses()).isEqualTo(Map.of(7, 15_000L));
  }
}
