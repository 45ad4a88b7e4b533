package dev.simkit.kernels.internal.sync;

import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;

class ChainWriterTest {
  private final BufferPool pool = BufferPool.create(1, true).get(0);
  private final Buffer start = Buffer.start();
  private final ChainWriter writer = new ChainWriter(start);

  @Test
  void anUnusedChainTakesNoBuffer() {
    assertThat(writer.written()).isZero();
    assertThat(start.next).isNull();
  }

  @Test
  void aBufferIsTakenFromThePoolOnlyForAnEventThatDoesNotFit() {
    for (int time = 0; time < Buffer.EVENTS; time++) {
      writer.write(eventAt(time), 0, pool);
    }
    Buffer first = Objects.requireNonNull(start.next);
    assertThat(first.next).isNull();
    Buffer spare = pool.take();
    pool.release(spare);

    writer.write(eventAt(1000), 0, pool);

    assertThat(first.next).isSameAs(spare);
    assertThat(spare.time(0)).isEqualTo(1000);
    assertThat(writer.written()).isEqualTo(Buffer.EVENTS + 1);
  }
}
