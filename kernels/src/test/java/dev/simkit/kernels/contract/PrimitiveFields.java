package dev.simkit.kernels.contract;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A helper object with a field of every primitive type, and perhaps an array and a container. */
final class PrimitiveFields {
  @Nullable PrimitiveFields next;
  private boolean flag;
  private byte tiny;
  private short small;
  private char letter;
  private int medium;
  private long large;
  private float single;
  private double real;
  private String text = "";
  private long[] growing = {};
  private @Nullable ContainerAdapter<Long> container;

  /** Changes one thing, and returns a hash of everything. */
  long change(LpEnvironment environment, SplittableRandom random) {
    long bits = random.nextLong();
    switch (random.nextInt(14)) {
      case 0 -> flag = !flag;
      case 1 -> tiny = (byte) bits;
      case 2 -> small = (short) bits;
      case 3 -> letter = (char) bits;
      case 4 -> medium = (int) bits;
      case 5 -> large = bits;
      case 6 -> single = bits < 0 ? -single : (float) bits;
      case 7 -> real = bits < 0 ? -real : Double.NaN;
      case 8 -> text = "t" + bits;
      case 9 -> growing = Arrays.copyOf(growing, growing.length + 1);
      case 10 -> container = environment.numberContainer(random.nextInt(4));
      default -> {
        if (growing.length > 0) {
          growing[random.nextInt(growing.length)] = bits;
        }
        if (container != null) {
          container.put().accept(0, bits >> 32);
        }
      }
    }
    return hash();
  }

  long hash() {
    Long contained = container == null ? null : container.peek().apply(0);
    return 31L * Arrays.hashCode(growing)
        + Objects.hash(flag, tiny, small, letter, medium, large, single, real, text, contained);
  }
}
