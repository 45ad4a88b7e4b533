package dev.simkit.kernels.internal.sync;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.stress.Events;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;
import org.openjdk.jcstress.infra.results.JJ_Result;

/** Events that pass from one thread to another. Any outcome that is not listed is a failure. */
public final class ChainStress {
  private ChainStress() {}

  /** A reader that gets a number sees what was written before it. */
  @JCStressTest
  @Outcome(
      id = {"0, 0", "0, 7"},
      expect = ACCEPTABLE,
      desc = "not yet published")
  @Outcome(id = "1, 7", expect = ACCEPTABLE, desc = "published, with the data")
  @State
  public static class ANumberPublishesEarlierWrites {
    private final PublishedLong number = new PublishedLong();
    private long data;

    @Actor
    public void writer() {
      data = 7;
      number.set(1);
    }

    @Actor
    public void reader(JJ_Result result) {
      result.r1 = number.get();
      result.r2 = data;
    }
  }

  /**
   * The writer fills a buffer and starts the next. The reader follows, and at once overwrites the
   * buffer that it has left.
   */
  @JCStressTest
  @Outcome(
      id = {"0", "1", "2"},
      expect = ACCEPTABLE,
      desc = "this many events, whole and in order")
  @State
  public static class AReaderFollowsIntoTheNextBuffer {
    private final List<BufferPool> pools = BufferPool.create(2, true);
    private final Buffer start = Buffer.start();
    private final ChainWriter writer = new ChainWriter(start);
    private final ChainReader reader = new ChainReader(start);
    private final PublishedLong written = new PublishedLong();
    private final EventBlock filler = Events.one(99, 0);

    public AReaderFollowsIntoTheNextBuffer() {
      for (int i = 1; i < Buffer.EVENTS; i++) {
        writer.write(filler, 0, pools.get(0));
      }
      written.set(writer.written());
      while (reader.hasEvent(written.get(), pools.get(1))) {
        reader.advance();
      }
    }

    @Actor
    public void writer() {
      for (int time = 1; time <= 2; time++) {
        writer.write(Events.one(time, 0), 0, pools.get(0));
        written.set(writer.written());
      }
    }

    @Actor
    public void reader(I_Result result) {
      int count = 0;
      boolean right = true;
      for (; reader.hasEvent(written.get(), pools.get(1)); reader.advance()) {
        if (++count == 2) {
          pools.get(1).take().set(Buffer.EVENTS - 1, filler, 0);
        }
        right &= Events.timeIfWhole(reader.events(), reader.index()) == count;
      }
      result.r1 = right ? count : -1;
    }
  }

  /** One pool overflows into the central pool while another is empty. */
  @JCStressTest
  @Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "the central pool was still empty")
  @Outcome(id = "64, 2080", expect = ACCEPTABLE, desc = "the buffers 1 to 64, as last written")
  @State
  public static class ABatchOfBuffersArrivesWhole {
    private static final int BATCH = 64;

    private final List<BufferPool> pools = BufferPool.create(2, true);
    private final Buffer[] buffers = new Buffer[2 * BATCH + 1];

    public ABatchOfBuffersArrivesWhole() {
      // Their size tells them from those that an empty pool makes.
      Arrays.setAll(buffers, i -> new Buffer(1));
      Arrays.stream(buffers).limit(2 * BATCH).forEach(pools.get(0)::release);
    }

    @Actor
    public void giver() {
      for (int i = 0; i < BATCH; i++) {
        buffers[i].setTag(0, i + 1);
      }
      pools.get(0).release(buffers[2 * BATCH]);
    }

    @Actor
    public void taker(JJ_Result result) {
      BufferPool pool = pools.get(1);
      for (Buffer taken = pool.take(); taken.capacity() == 1; taken = pool.take()) {
        result.r1++;
        result.r2 += taken.tag(0);
      }
    }
  }
}
