package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The random models are worth running: between them, they end in every way and do real work. */
@Timeout(120)
class RandomModelSpecTest {
  @Test
  void randomModelsDrainReachTheirEndAndFailInEachWay() {
    SplittableRandom random = new SplittableRandom(1);
    List<Answer> answers = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      RandomModelSpec.Wiring wiring = RandomModelSpec.Wiring.draw(random);
      answers.add(new RandomModelCase(RandomModelSpec.draw(random, 6, wiring, 120)).answer());
    }

    assertThat(answers)
        .extracting(Answer::stopReason)
        .contains(StopReason.DRAINED, StopReason.END_TIME);
    assertThat(answers)
        .extracting(answer -> String.valueOf(answer.error()))
        .anyMatch(error -> error.contains(Behaviour.FAULT))
        .anyMatch(error -> error.contains(" sent to "));
    assertThat(answers.stream().mapToLong(Answer::events).average().orElseThrow())
        .isGreaterThan(200);
  }
}
