package dev.simkit.api.internal.object;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.SerializedLambda;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reaches what no public method of a JDK object shows or sets, through its serialised form, which
 * is specified. It never deserialises bytes.
 */
final class SerialForm {
  // The state of a Random: its seed, and the second of a pair of normal values if that is waiting.
  private static final int HAS_NORMAL = 0;
  private static final int NORMAL = 1;
  private static final int SEED = 2;

  /** Its form ends with those fields in order of name, and an end mark. */
  private static final int TAIL_BYTES = 1 + Double.BYTES + Long.BYTES + 1;

  /** {@link Random#setSeed} scrambles its argument with this. */
  private static final long MULTIPLIER = 0x5DEECE66DL;

  private SerialForm() {}

  /** Notes what one object refers to, and writes nulls in its place. */
  private static final class Sink extends ObjectOutputStream {
    final List<@Nullable Object> references = new ArrayList<>();
    @Nullable Object constant;
    private boolean started;

    private Sink(OutputStream bytes) throws IOException {
      super(bytes);
      enableReplaceObject(true);
    }

    static Sink of(Object object, OutputStream bytes) {
      try (Sink sink = new Sink(bytes)) {
        sink.writeObject(object);
        return sink;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    protected @Nullable Object replaceObject(Object object) {
      if (object instanceof SerializedLambda lambda) {
        IntStream.range(0, lambda.getCapturedArgCount())
            .forEach(i -> references.add(lambda.getCapturedArg(i)));
      } else if (started) {
        references.add(object);
      } else {
        started = true;
        return object;
      }
      return null;
    }

    @Override
    protected void annotateClass(Class<?> type) {
      if (type.isEnum() && type.getEnumConstants().length > 0) {
        constant = type.getEnumConstants()[0];
      }
    }
  }

  static List<@Nullable Object> referencesOf(Object object) {
    return Sink.of(object, OutputStream.nullOutputStream()).references;
  }

  /** Returns the array or collection behind a view. */
  static @Nullable Object behind(Object view) {
    Object backing = referencesOf(view).get(0);
    // One of List.of and its kin is written as a proxy, but a copy of it does as well.
    return backing == null || !backing.getClass().getName().equals("java.util.CollSer")
        ? backing
        : view instanceof Map<?, ?> map
            ? Map.copyOf(map)
            : view instanceof Set<?> set
                ? Set.copyOf(set)
                : ((Collection<?>) view).stream().toList();
  }

  /** An empty map shows the class of its keys only to a stream that it is written to. */
  static @Nullable Object anyKeyOf(EnumMap<?, ?> map) {
    return map.isEmpty()
        ? Sink.of(map, OutputStream.nullOutputStream()).constant
        : map.keySet().iterator().next();
  }

  static long[] stateOf(Random random) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Sink.of(random, bytes);
    ByteBuffer tail = ByteBuffer.wrap(bytes.toByteArray(), bytes.size() - TAIL_BYTES, TAIL_BYTES);
    return new long[] {tail.get(), tail.getLong(), tail.getLong()};
  }

  static void restore(Random random, long[] words) {
    if (words[HAS_NORMAL] == 0) {
      random.setSeed(words[SEED] ^ MULTIPLIER);
    } else {
      Source.feed(Source.RANDOM, random, words, List.of());
    }
  }

  /** Refills a linked map without asking its {@code removeEldestEntry}, as {@code put} would. */
  static void refillWithoutEvicting(Object map, Object[] pairs) {
    ((Map<?, ?>) map).clear();
    Source.feed(Source.MAP, map, new long[] {pairs.length / 2}, Arrays.asList(pairs));
  }

  /** Hands words and items to an object's own {@code readObject}. */
  private static final class Source extends ObjectInputStream {
    static final MethodHandle RANDOM = findReadObject(Random.class);
    static final MethodHandle MAP = findReadObject(HashMap.class);

    private final long[] words;
    private final Iterator<Object> items;

    private Source(long[] words, List<Object> items) throws IOException {
      this.words = words;
      this.items = items.iterator();
    }

    static void feed(MethodHandle readObject, Object object, long[] words, List<Object> items) {
      try {
        readObject.invoke(object, new Source(words, items));
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new IllegalStateException(e);
      }
    }

    /**
     * The JDK offers this to serialisation libraries with no flag, but the compiler warns of naming
     * it.
     */
    private static MethodHandle findReadObject(Class<?> type) {
      try {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        return (MethodHandle)
            factory
                .getMethod("readObjectForSerialization", Class.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), type);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("this JDK cannot restore a " + type.getName(), e);
      }
    }

    /** A map reads its capacity, which it ignores, and its size. */
    @Override
    public int readInt() {
      return (int) words[0];
    }

    @Override
    protected Object readObjectOverride() {
      return items.next();
    }

    @Override
    public void defaultReadObject() {}

    /** A generator has one field of each of three types, and a map does with its defaults. */
    @Override
    public GetField readFields() {
      return new GetField() {
        @Override
        public ObjectStreamClass getObjectStreamClass() {
          throw new UnsupportedOperationException("neither class asks");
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
      };
    }
  }
}
