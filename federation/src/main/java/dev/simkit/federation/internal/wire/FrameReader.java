package dev.simkit.federation.internal.wire;

import dev.simkit.kernels.internal.io.BinaryReader;

/** Reads a frame, and reports one that is malformed as its sender's failure. */
public final class FrameReader extends BinaryReader {
  private final int sender;

  public FrameReader(int sender, byte[] frame, int length) {
    super(frame, length);
    this.sender = sender;
  }

  public int sender() {
    return sender;
  }

  @Override
  public Failure malformed(String problem) {
    return Failure.ofPeer(sender, "it sent a malformed frame (" + problem + ")");
  }
}
