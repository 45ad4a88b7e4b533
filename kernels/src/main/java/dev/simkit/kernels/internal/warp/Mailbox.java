package dev.simkit.kernels.internal.warp;

import dev.simkit.kernels.internal.sync.Buffer;
import dev.simkit.kernels.internal.sync.ChainReader;
import dev.simkit.kernels.internal.sync.ChainWriter;
import dev.simkit.kernels.internal.sync.PublishedLong;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import org.jspecify.annotations.Nullable;

/** The events and anti-messages from one worker to another, in the order sent. */
final class Mailbox {
  /** The sender's. */
  final ChainWriter writer;

  /** The receiver's. */
  final ChainReader reader;

  final PublishedLong written = new PublishedLong();
  final WorkerIdleStrategy receiver;

  /** The receiver's next mailbox; set before this one is published. */
  @Nullable Mailbox next;

  Mailbox(WorkerIdleStrategy receiver) {
    Buffer start = Buffer.start();
    writer = new ChainWriter(start);
    reader = new ChainReader(start);
    this.receiver = receiver;
  }
}
