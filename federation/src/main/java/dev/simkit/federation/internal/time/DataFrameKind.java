package dev.simkit.federation.internal.time;

/** The kinds of frame that are sent while events run. Their order is part of the format. */
enum DataFrameKind {
  /** Events and then clocks. With clocks alone it is a null message. */
  BATCH,
  /** Trace lines and failures that are final, for rank 0. */
  OUTPUTS,
  /** A step of a round. */
  SUMMARY,
  /** The sender asks for a pause. */
  PAUSE,
  /** The sender's stretch is over, and no more frames of it follow. */
  END
}
