package dev.simkit.kernels.internal.sync;

import static dev.simkit.kernels.internal.sync.SampleEvents.drainTimes;
import static dev.simkit.kernels.internal.sync.SampleEvents.eventAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.kernels.internal.queue.Calendar;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChainReaderTest {
  private final BufferPool pool = BufferPool.create(1, true).get(0);
  private final Buffer start = Buffer.start();
  private final ChainWriter writer = new ChainWriter(start);
  private final ChainReader reader = new ChainReader(start);

  @ParameterizedTest
  @ValueSource(ints = {1, Buffer.EVENTS - 1, Buffer.EVENTS, Buffer.EVENTS + 1, 3 * Buffer.EVENTS})
  void eventsComeOutAsWrittenWhileTheBuffersAreReused(int burst) {
    List<Long> times = new ArrayList<>();
    for (int round = 0; round < 4; round++) {
      write(burst);
      times.addAll(read(writer.written()));
    }

    assertThat(times).isEqualTo(range(0, 4L * burst));
  }

  @Test
  void itReadsNoFurtherThanThePublishedCount() {
    write(5);

    assertThat(read(0)).isEmpty();
    assertThat(read(3)).containsExactly(0L, 1L, 2L);
    assertThat(read(5)).containsExactly(3L, 4L);
  }

  @Test
  void aBufferIsFreedOnlyOnceTheWriterHasLeftIt() {
    write(Buffer.EVENTS);
    Buffer first = start.next;
    read(writer.written());
    assertThat(pool.take()).isNotSameAs(first);

    write(1);
    read(writer.written());
    assertThat(pool.take()).isSameAs(first);
  }

  @Test
  void drainingMovesThePublishedEventsOfSeveralBuffersToAList() {
    Calendar list = new Calendar();
    write(100);

    assertThat(reader.drainTo(list, 70, pool)).isTrue();
    assertThat(reader.drainTo(list, 70, pool)).isFalse();
    assertThat(drainTimes(list)).isEqualTo(range(0, 70));
    assertThat(read(100)).isEqualTo(range(70, 100));
  }

  /** Writes events whose times are their places in the chain. */
  private void write(int count) {
    for (int i = 0; i < count; i++) {
      writer.write(eventAt(writer.written()), 0, pool);
    }
  }

  private List<Long> read(long published) {
    List<Long> times = new ArrayList<>();
    for (; reader.hasEvent(published, pool); reader.advance()) {
      times.add(reader.events().time(reader.index()));
    }
    return times;
  }

  private static List<Long> range(long from, long to) {
    return LongStream.range(from, to).boxed().toList();
  }
}
