package dev.simkit.federation.internal;

import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.federation.internal.wire.FrameWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Steps that all processes take together, outside the events, with rank 0 in the chair. */
record Collectives(Mesh mesh) {
  boolean isChair() {
    return mesh.rank() == 0;
  }

  /** Returns everybody's letter in order of rank to the chair, and none to the others. */
  List<FrameReader> gather(FrameWriter own) {
    if (!isChair()) {
      mesh.post(0, own);
      return List.of();
    }
    List<FrameReader> letters = new ArrayList<>(List.of(reader(own)));
    for (int rank = 1; rank < mesh.size(); rank++) {
      letters.add(mesh.awaitLetter(rank));
    }
    return letters;
  }

  /** Gathers the letters, lets the chair decide, and returns the decision to all. */
  FrameReader decide(FrameWriter own, Function<List<FrameReader>, FrameWriter> chair) {
    List<FrameReader> letters = gather(own);
    if (!isChair()) {
      return mesh.awaitLetter(0);
    }
    FrameWriter decision = chair.apply(letters);
    announce(decision);
    return reader(decision);
  }

  /** Sends a letter from the chair to all the others. */
  void announce(FrameWriter letter) {
    for (int rank = 1; rank < mesh.size(); rank++) {
      mesh.post(rank, letter);
    }
  }

  private FrameReader reader(FrameWriter own) {
    return new FrameReader(mesh.rank(), own.array(), own.length());
  }
}
