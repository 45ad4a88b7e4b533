package dev.simkit.lab.jmh;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.kernels.internal.sync.Buffer;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.ChainReader;
import dev.simkit.kernels.internal.sync.ChainWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Events cross a channel to another thread, which is told of them once for each batch. */
@SuppressWarnings("NullAway.Init")
public class HandOver extends BenchmarkDefaults {
  private static final int EVENTS = 1024;
  private static final int MOST_IN_TRANSIT = 4 * EVENTS;

  // Far apart, so that each count has a cache line of its own.
  private static final int WRITTEN = 16;
  private static final int READ = 48;

  @Param({"1", "16", "256"})
  public int batch;

  private final AtomicLongArray counts = new AtomicLongArray(64);
  private final EventBlock event = new EventBlock(1);
  private final List<BufferPool> pools = BufferPool.create(2, true);
  private ChainWriter writer;
  private Thread receiver;

  /** Starts the receiver. */
  @Setup
  public void connect() {
    Buffer start = Buffer.start();
    writer = new ChainWriter(start);
    receiver = new Thread(() -> receive(new ChainReader(start)), "receiver");
    receiver.start();
  }

  /** Stops the receiver. */
  @TearDown
  public void disconnect() throws InterruptedException {
    receiver.interrupt();
    receiver.join();
  }

  /** Sends events, no faster than they are received. */
  @Benchmark
  @OperationsPerInvocation(EVENTS)
  public void send() {
    while (writer.written() - counts.getAcquire(READ) > MOST_IN_TRANSIT) {
      Thread.onSpinWait();
    }
    BufferPool pool = pools.get(0);
    for (int sent = 1, left = batch; sent <= EVENTS; sent++) {
      writer.write(event, 0, pool);
      if (--left == 0 || sent == EVENTS) {
        counts.setRelease(WRITTEN, writer.written()); // pairs with the receiver's acquire
        left = batch;
      }
    }
  }

  private void receive(ChainReader reader) {
    BufferPool pool = pools.get(1);
    EventBlock copy = new EventBlock(1);
    while (!Thread.currentThread().isInterrupted()) {
      long written = counts.getAcquire(WRITTEN);
      if (!reader.hasEvent(written, pool)) {
        Thread.onSpinWait();
        continue;
      }
      for (; reader.hasEvent(written, pool); reader.advance()) {
        copy.set(0, reader.events(), reader.index());
      }
      counts.setRelease(READ, written);
    }
  }
}
