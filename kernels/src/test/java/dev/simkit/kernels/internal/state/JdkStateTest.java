package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.ModelException;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JdkStateTest {
  private static void refill(Object object, Object contents) {
    JdkState.refill(List.of(new JdkState.Refill(object, contents)));
  }

  @Test
  void aRandomGoesOnAsItWouldHaveWithOrWithoutAWaitingNormalValue() {
    for (int normals = 0; normals < 3; normals++) {
      Random random = new Random(7);
      for (int i = 0; i < normals; i++) {
        random.nextGaussian();
      }
      random.nextLong();
      Object contents = JdkState.contents(random);
      List<Number> expected =
          List.of(random.nextGaussian(), random.nextInt(), random.nextGaussian());
      refill(random, contents);
      assertThat(List.<Number>of(random.nextGaussian(), random.nextInt(), random.nextGaussian()))
          .isEqualTo(expected);
    }
  }

  @Test
  void aPriorityQueueWhoseKeysHaveChangedInPlaceIsRefused() {
    PriorityQueue<int[]> queue = new PriorityQueue<>(Arrays::compare);
    queue.add(new int[] {1});
    queue.add(new int[] {2});
    queue.element()[0] = 3;
    assertThatThrownBy(() -> refill(queue, JdkState.contents(queue)))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("remove an item before changing");
  }
}
