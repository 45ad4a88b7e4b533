package dev.simkit.api.internal;

/** The 64-bit hash steps behind seeds and fingerprints. Changing one changes every result. */
public final class Hashing {
  static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private Hashing() {}

  /** Returns a one-to-one scramble of the bits: Stafford's variant 13, as SplitMix64 uses. */
  public static long scramble(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public static long extend(long hash, long value) {
    return scramble(hash * GOLDEN + value + 1);
  }

  public static long extend(long hash, String text) {
    long result = hash;
    for (int i = 0; i < text.length(); i++) {
      result = (Long.rotateLeft(result, 23) ^ text.charAt(i)) * GOLDEN;
    }
    return extend(result, text.length());
  }

  /** Returns the hash extended by an event. The products are independent, so they overlap. */
  static long extend(long hash, CurrentEvent event) {
    long key =
        event.time * 0xBF58476D1CE4E5B9L
            + Long.rotateLeft(event.rank * 0x94D049BB133111EBL, 21)
            + Long.rotateLeft(event.serial * 0xD6E8FEB86659FD93L, 43);
    long contents =
        Long.rotateLeft(event.a * 0xFF51AFD7ED558CCDL, 11)
            + Long.rotateLeft(event.b * 0xC4CEB9FE1A85EC53L, 31)
            + Long.rotateLeft(event.c * 0xA0761D6478BD642FL, 53)
            + event.payloadHash;
    return (Long.rotateLeft(hash, 29) + (key ^ contents)) * GOLDEN;
  }
}
