package dev.simkit.kernels.internal.checkpoint;

/** Says why some state cannot go into a checkpoint, or come out of one. The recipe still can. */
final class Misfit extends RuntimeException {
  /** Takes a clause that can follow "because". */
  Misfit(String reason) {
    super(reason);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
