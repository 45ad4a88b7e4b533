package dev.simkit.kernels.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BufferPoolTest {
  private final List<BufferPool> pools = BufferPool.create(2, true);
  private final BufferPool pool = pools.get(0);
  private final BufferPool otherPool = pools.get(1);

  @Test
  void theBufferFreedLastIsUsedFirst() {
    List<Buffer> freed = release(pool, 2);

    assertThat(take(pool, 2)).containsExactly(freed.get(1), freed.get(0));
    assertThat(pool.take()).isNotIn(freed);
  }

  @Test
  void theEmptyStartOfAChainIsNeverHandedOut() {
    pool.release(Buffer.start());

    assertThat(pool.take().capacity()).isEqualTo(Buffer.EVENTS);
  }

  @Test
  void aDisabledPoolReusesNothing() {
    BufferPool disabled = BufferPool.create(1, false).get(0);
    List<Buffer> freed = release(disabled, 1);

    assertThat(disabled.take()).isNotIn(freed);
  }

  @Test
  void aWorkerKeepsTwoBatchesOf64ToItself() {
    List<Buffer> freed = release(pool, 128);

    assertThat(otherPool.take()).isNotIn(freed);
  }

  @Test
  void oneMoreBufferSendsTheOldestBatchToOtherWorkersAndNoneIsHandedOutTwice() {
    List<Buffer> freed = release(pool, 129);

    assertThat(take(otherPool, 64)).containsExactlyInAnyOrderElementsOf(freed.subList(0, 64));
    assertThat(otherPool.take()).isNotIn(freed);
    assertThat(take(pool, 65)).containsExactlyInAnyOrderElementsOf(freed.subList(64, 129));
    assertThat(pool.take()).isNotIn(freed);
  }

  /** Frees new buffers, each still linked to the next as it would be in a chain. */
  private static List<Buffer> release(BufferPool pool, int count) {
    List<Buffer> buffers = take(pool, count);
    for (int i = 1; i < count; i++) {
      buffers.get(i - 1).next = buffers.get(i);
    }
    buffers.forEach(pool::release);
    return buffers;
  }

  private static List<Buffer> take(BufferPool pool, int count) {
    return Stream.generate(pool::take).limit(count).toList();
  }
}
