package dev.simkit.kernels.contract;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A helper object with an array of each primitive type that a {@link PrimitiveFields} has none of.
 */
final class PrimitiveArrays {
  private static final int LENGTH = 3;

  private final boolean[] flags = new boolean[LENGTH];
  private final byte[] tinies = new byte[LENGTH];
  private final short[] smalls = new short[LENGTH];
  private final char[] letters = new char[LENGTH];
  private final int[][] grid = new int[LENGTH][LENGTH];
  private final float[] singles = new float[LENGTH];
  private final double[] reals = new double[LENGTH];

  /** Changes one item, and returns a hash of them all. */
  long change(SplittableRandom random) {
    long bits = random.nextLong();
    int at = random.nextInt(LENGTH);
    switch (random.nextInt(8)) {
      case 0 -> flags[at] = !flags[at];
      case 1 -> tinies[at] = (byte) bits;
      case 2 -> smalls[at] = (short) bits;
      case 3 -> letters[at] = (char) bits;
      case 4 -> grid[at][random.nextInt(LENGTH)] = (int) bits;
      case 5 -> grid[at] = bits % 4 == 0 ? new int[LENGTH] : grid[random.nextInt(LENGTH)];
      case 6 -> singles[at] = -singles[at];
      default -> reals[at] = bits < 0 ? -reals[at] : (double) bits;
    }
    return Arrays.deepHashCode(new Object[] {flags, tinies, smalls, letters, grid, singles, reals});
  }
}
