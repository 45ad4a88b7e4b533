package dev.simkit.federation.internal;

import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.federation.internal.wire.FrameWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Operations that all processes do together, before and after the events. Rank 0 is the root. */
record Collectives(Mesh mesh) {
  boolean isRoot() {
    return mesh.rank() == 0;
  }

  /** Returns every rank's frame, in order of rank, on the root; and none on the others. */
  List<FrameReader> gather(FrameWriter own) {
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
  FrameReader allReduce(FrameWriter own, Function<List<FrameReader>, FrameWriter> combine) {
    List<FrameReader> frames = gather(own);
    if (!isRoot()) {
      return mesh.awaitControl(0);
    }
    FrameWriter result = combine.apply(frames);
    broadcast(result);
    return reader(result);
  }

  void broadcast(FrameWriter frame) {
    for (int rank = 1; rank < mesh.size(); rank++) {
      mesh.sendControl(rank, frame);
    }
  }

  private FrameReader reader(FrameWriter own) {
    return new FrameReader(mesh.rank(), own.array(), own.length());
  }
}
