package dev.simkit.api.internal.object;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.ModelException;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RefillTest {
  private static void refill(Object object, Object contents) {
    Refill.applyAll(List.of(new Refill(ClassDescription.of(object).adapter, object, contents)));
  }

  @Test
  void aRandomGoesOnAsItWouldHaveWithOrWithoutAWaitingNormalValue() {
    for (int normals = 0; normals < 3; normals++) {
      Random random = new Random(7);
      for (int i = 0; i < normals; i++) {
        random.nextGaussian();
      }
      random.nextLong();
      Object contents = JdkAdapter.GENERATOR.list(random);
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
    assertThatThrownBy(() -> refill(queue, queue.toArray()))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("remove an item before changing");
  }
}
