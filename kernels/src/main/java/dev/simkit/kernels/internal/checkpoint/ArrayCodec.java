package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;

/** Arrays of primitives, as their length and their items' bits. */
final class ArrayCodec {
  private ArrayCodec() {}

  static void write(Object array, BinaryWriter out) {
    int length = Array.getLength(array);
    ByteBuffer bytes = out.putInt(length).reserve((long) length * itemBytes(array.getClass()));
    if (array instanceof long[] items) {
      bytes.asLongBuffer().put(items);
    } else if (array instanceof int[] items) {
      bytes.asIntBuffer().put(items);
    } else if (array instanceof double[] items) {
      bytes.asDoubleBuffer().put(items);
    } else if (array instanceof float[] items) {
      bytes.asFloatBuffer().put(items);
    } else if (array instanceof short[] items) {
      bytes.asShortBuffer().put(items);
    } else if (array instanceof char[] items) {
      bytes.asCharBuffer().put(items);
    } else if (array instanceof byte[] items) {
      bytes.put(items);
    } else {
      for (boolean item : (boolean[]) array) {
        bytes.put((byte) (item ? 1 : 0));
      }
    }
  }

  static Object read(Class<?> type, BinaryReader in) {
    int length = in.getCount();
    ByteBuffer bytes = in.getBytes((long) length * itemBytes(type));
    Object array = Array.newInstance(type.getComponentType(), length);
    if (array instanceof long[] items) {
      bytes.asLongBuffer().get(items);
    } else if (array instanceof int[] items) {
      bytes.asIntBuffer().get(items);
    } else if (array instanceof double[] items) {
      bytes.asDoubleBuffer().get(items);
    } else if (array instanceof float[] items) {
      bytes.asFloatBuffer().get(items);
    } else if (array instanceof short[] items) {
      bytes.asShortBuffer().get(items);
    } else if (array instanceof char[] items) {
      bytes.asCharBuffer().get(items);
    } else if (array instanceof byte[] items) {
      bytes.get(items);
    } else {
      for (int i = 0; i < length; i++) {
        Array.setBoolean(array, i, bytes.get() != 0);
      }
    }
    return array;
  }

  private static int itemBytes(Class<?> arrayType) {
    return switch (arrayType.getComponentType().getName()) {
      case "long", "double" -> Long.BYTES;
      case "int", "float" -> Integer.BYTES;
      case "short", "char" -> Short.BYTES;
      default -> 1;
    };
  }
}
