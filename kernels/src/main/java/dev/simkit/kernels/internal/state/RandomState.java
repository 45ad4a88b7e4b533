package dev.simkit.kernels.internal.state;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.nio.ByteBuffer;
import java.util.Random;

/**
 * The state of a {@link Random}: its seed, and the second of a pair of normal values if that is
 * waiting. No public method gives them, but the class's serialised form is specified. Nothing but
 * these three words is ever read in.
 */
final class RandomState {
  private static final int HAS_NORMAL = 0;
  private static final int NORMAL = 1;
  private static final int SEED = 2;

  /** The form ends with the fields in order of name, and an end mark. */
  private static final int TAIL_BYTES = 1 + Double.BYTES + Long.BYTES + 1;

  /** {@link Random#setSeed} scrambles its argument with this. */
  private static final long MULTIPLIER = 0x5DEECE66DL;

  private RandomState() {}

  static long[] of(Random random) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(random);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ByteBuffer tail = ByteBuffer.wrap(bytes.toByteArray(), bytes.size() - TAIL_BYTES, TAIL_BYTES);
    return new long[] {tail.get(), tail.getLong(), tail.getLong()};
  }

  static void restore(Random random, long[] words) {
    if (words[HAS_NORMAL] == 0) {
      random.setSeed(words[SEED] ^ MULTIPLIER);
      return;
    }
    try {
      FieldSource.READ_OBJECT.invoke(random, new FieldSource(words));
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Hands the words to the generator's own {@code readObject}, the only code that can set a waiting
   * value.
   */
  private static final class FieldSource extends ObjectInputStream {
    static final MethodHandle READ_OBJECT = findReadObject();

    private final long[] words;

    FieldSource(long[] words) throws IOException {
      this.words = words;
    }

    /**
     * The JDK offers this to serialisation libraries with no flag, but the compiler warns of naming
     * it.
     */
    private static MethodHandle findReadObject() {
      try {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        return (MethodHandle)
            factory
                .getMethod("readObjectForSerialization", Class.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), Random.class);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("this JDK cannot restore a Random", e);
      }
    }

    @Override
    public GetField readFields() {
      return new Fields(words);
    }
  }

  /** A generator has one field of each of three types. */
  private static final class Fields extends ObjectInputStream.GetField {
    private final long[] words;

    Fields(long[] words) {
      this.words = words;
    }

    @Override
    public ObjectStreamClass getObjectStreamClass() {
      return ObjectStreamClass.lookup(Random.class);
    }

    @Override
    public boolean defaulted(String name) {
      return false;
    }

    @Override
    public boolean get(String name, boolean absent) {
      return words[HAS_NORMAL] != 0;
    }

    @Override
    public double get(String name, double absent) {
      return Double.longBitsToDouble(words[NORMAL]);
    }

    @Override
    public long get(String name, long absent) {
      return words[SEED];
    }

    @Override
    public byte get(String name, byte absent) {
      return absent;
    }

    @Override
    public char get(String name, char absent) {
      return absent;
    }

    @Override
    public short get(String name, short absent) {
      return absent;
    }

    @Override
    public int get(String name, int absent) {
      return absent;
    }

    @Override
    public float get(String name, float absent) {
      return absent;
    }

    @Override
    public Object get(String name, Object absent) {
      return absent;
    }
  }
}
