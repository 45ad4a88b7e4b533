package dev.simkit.kernels.internal.inspection;

import org.jspecify.annotations.Nullable;

/** When and why a method runs. It is analysed apart for each, as other things are then harmful. */
record Context(Phase phase, Trust trust) {
  enum Phase {
    STATIC_INITIALISER,
    /** An LP's constructor or {@code initialize}. */
    SET_UP,
    EVENT,
    REPORT
  }

  enum Trust {
    NONE,
    /** It only makes a message, or a hash code for a look-up: hashes may differ between runs. */
    ANY_HASH,
    /** The author has vouched for it. */
    FULL
  }

  Context trusting(Trust more) {
    return more.compareTo(trust) > 0 ? new Context(phase, more) : this;
  }

  Context vouchedIf(boolean vouched) {
    return vouched ? trusting(Trust.FULL) : this;
  }

  // A record's own two take tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Context that && phase == that.phase && trust == that.trust;
  }

  @Override
  public int hashCode() {
    return 31 * phase.hashCode() + trust.hashCode();
  }
}
