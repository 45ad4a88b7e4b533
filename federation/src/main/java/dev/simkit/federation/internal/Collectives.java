package dev.simkit.federation.internal;

import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.checkpoint.Checkpoints;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Operations that all processes do together, before and after the events. Rank 0 is the root. */
record Collectives(Mesh mesh) implements Checkpoints.Processes {
  @Override
  public int count() {
    return mesh.size();
  }

  @Override
  public boolean isRoot() {
    return mesh.rank() == 0;
  }

  /** Returns every rank's frame, in order of rank, on the root; and none on the others. */
  List<FrameReader> gather(BinaryWriter own) {
    if (!isRoot()) {
      mesh.sendControl(0, own);
      return List.of();
    }
    List<FrameReader> frames = new ArrayList<>(List.of(reader(own)));
    for (int rank = 1; rank < mesh.size(); rank++) {
      frames.add(mesh.awaitControl(rank));
    }
    return frames;
  }

  /** Gathers the frames, combines them on the root, and returns the result on every rank. */
  FrameReader allReduce(BinaryWriter own, Function<List<FrameReader>, BinaryWriter> combine) {
    List<FrameReader> frames = gather(own);
    if (!isRoot()) {
      return mesh.awaitControl(0);
    }
    BinaryWriter result = combine.apply(frames);
    broadcast(result);
    return reader(result);
  }

  @Override
  public void collect(Consumer<Consumer<BinaryWriter>> producer, Consumer<BinaryWriter> sink) {
    if (!isRoot()) {
      producer.accept(
          block -> {
            BinaryWriter frame = new BinaryWriter().putFlag(true).putInt(block.length());
            frame.reserve(block.length()).put(block.array(), 0, block.length());
            mesh.sendControl(0, frame);
          });
      mesh.sendControl(0, new BinaryWriter().putFlag(false));
      return;
    }
    producer.accept(sink);
    BinaryWriter block = new BinaryWriter();
    for (int rank = 1; rank < mesh.size(); rank++) {
      for (FrameReader in = mesh.awaitControl(rank); in.getFlag(); in = mesh.awaitControl(rank)) {
        int length = in.getCount();
        block.clear().reserve(length).put(in.getBytes(length));
        sink.accept(block);
      }
    }
  }

  void broadcast(BinaryWriter frame) {
    for (int rank = 1; rank < mesh.size(); rank++) {
      mesh.sendControl(rank, frame);
    }
  }

  private FrameReader reader(BinaryWriter own) {
    return new FrameReader(mesh.rank(), own.array(), own.length());
  }
}
