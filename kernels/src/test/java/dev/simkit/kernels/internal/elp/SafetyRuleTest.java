package dev.simkit.kernels.internal.elp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import java.util.List;
import org.junit.jupiter.api.Test;

class SafetyRuleTest {
  private SafetyRule rule;

  /** LP 0 reaches LP 1 in 10 ticks, LP 2 in 15 and LP 3 in 15; nothing reaches it or LP 4. */
  private void useChain(int tableWidth) {
    use(ElpFixtures.model(5).channel(0, 1, 10).channel(1, 2, 5).channel(2, 3, 0), tableWidth);
  }

  private void use(Model model, int tableWidth) {
    rule = new SafetyRule(ElpFixtures.table(model, tableWidth), model.size());
  }

  private boolean hold(int lp, long time, int depth) {
    return rule.hold(ElpFixtures.event(lp, time, depth), 0);
  }

  private boolean isSafe(int lp, long time, int depth) {
    return rule.isSafe(ElpFixtures.event(lp, time, depth), 0);
  }

  @Test
  void anEventIsSafeOnlyStrictlyBeforeAHeldOneCouldReachIt() {
    useChain(8);
    hold(0, 100, 3);
    assertThat(isSafe(1, 109, 9)).isTrue();
    assertThat(isSafe(1, 110, 0)).isFalse();
    assertThat(isSafe(3, 114, 0)).isTrue();
    assertThat(isSafe(3, 115, 0)).isFalse();
  }

  @Test
  void anLpWithNoPathFromTheHeldEventIsAlwaysSafe() {
    useChain(8);
    hold(2, 100, 0);
    assertThat(isSafe(1, Long.MAX_VALUE - 2, 0)).isTrue();
    assertThat(isSafe(4, Long.MAX_VALUE - 2, 0)).isTrue();
  }

  @Test
  void anLpRunsOneEventAtATime() {
    useChain(8);
    hold(4, 100, 0);
    assertThat(isSafe(4, 100, 0)).isFalse();
    rule.release(4);
    assertThat(isSafe(4, 100, 0)).isTrue();
  }

  @Test
  void withoutLookaheadOnlyEventsOfTheSameTimeAndDepthRunTogether() {
    for (Model model : List.of(ElpFixtures.model(2), ElpFixtures.model(2).channel(0, 1, 0))) {
      use(model, 8);
      hold(0, 100, 2);
      assertThat(isSafe(1, 100, 2)).isTrue();
      assertThat(isSafe(1, 100, 3)).isFalse();
      assertThat(isSafe(1, 101, 0)).isFalse();
    }
  }

  @Test
  void anLpsEarliestHeldEventStandsForItsLaterOnes() {
    useChain(8);
    assertThat(hold(0, 100, 0)).isTrue();
    assertThat(hold(0, 108, 0)).isFalse();
    assertThat(isSafe(1, 110, 0)).isFalse();
  }

  @Test
  void everyHeldEventCountsAndNotOnlyTheOldest() {
    useChain(8);
    hold(4, 0, 0);
    hold(1, 100, 0);
    assertThat(isSafe(2, 104, 0)).isTrue();
    assertThat(isSafe(2, 105, 0)).isFalse();
  }

  @Test
  void anLpThatARowLeavesOutIsTakenToBeAsNearAsAnyLeftOut() {
    useChain(1);
    hold(0, 100, 0);
    assertThat(isSafe(3, 104, 0)).isTrue();
    assertThat(isSafe(3, 105, 0)).isFalse();
  }
}
