package dev.simkit.kernels.internal.sync;

import org.jspecify.annotations.Nullable;

/** The events and anti-messages from one worker to another, in the order sent. */
final class Mailbox {
  /** The sender's. */
  final PaddedWriter writer;

  /** The receiver's. */
  final ChainReader reader;

  final PublishedLong written = new PublishedLong();
  final int receiver;

  Mailbox(int receiver) {
    Buffer start = Buffer.start();
    writer = new PaddedWriter(start);
    reader = new PaddedReader(start);
    this.receiver = receiver;
  }

  /** Keeps the flag out of the class with the padding, where JDK 25 would put it last. */
  abstract static class FlaggedWriter extends ChainWriter {
    boolean hasUnpublished;

    FlaggedWriter(Buffer start) {
      super(start);
    }
  }

  static final class PaddedWriter extends FlaggedWriter {
    @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

    PaddedWriter(Buffer start) {
      super(start);
    }
  }

  static final class PaddedReader extends ChainReader {
    @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

    PaddedReader(Buffer start) {
      super(start);
    }
  }
}
