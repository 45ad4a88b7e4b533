package dev.simkit.kernels.internal.state;

import java.lang.reflect.Field;

/** Converts any primitive to a {@code long} and back; floating-point values by their raw bits. */
public final class PrimitiveBits {
  private PrimitiveBits() {}

  static long of(boolean value) {
    return value ? 1 : 0;
  }

  static long of(float value) {
    return Float.floatToRawIntBits(value);
  }

  static long of(double value) {
    return Double.doubleToRawLongBits(value);
  }

  static float floatOf(long bits) {
    return Float.intBitsToFloat((int) bits);
  }

  static double doubleOf(long bits) {
    return Double.longBitsToDouble(bits);
  }

  public static long ofItem(Object array, int index) {
    if (array instanceof long[] items) {
      return items[index];
    } else if (array instanceof int[] items) {
      return items[index];
    } else if (array instanceof double[] items) {
      return of(items[index]);
    } else if (array instanceof boolean[] items) {
      return of(items[index]);
    } else if (array instanceof byte[] items) {
      return items[index];
    } else if (array instanceof float[] items) {
      return of(items[index]);
    } else if (array instanceof short[] items) {
      return items[index];
    }
    return ((char[]) array)[index];
  }

  public static long ofBoxed(Object value) {
    if (value instanceof Double real) {
      return of(real.doubleValue());
    } else if (value instanceof Float real) {
      return of(real.floatValue());
    } else if (value instanceof Boolean flag) {
      return of(flag.booleanValue());
    }
    return value instanceof Character letter ? letter : ((Number) value).longValue();
  }

  public static Object boxed(Class<?> primitive, long bits) {
    return switch (primitive.getName()) {
      case "boolean" -> Boolean.valueOf(bits != 0);
      case "byte" -> Byte.valueOf((byte) bits);
      case "short" -> Short.valueOf((short) bits);
      case "char" -> Character.valueOf((char) bits);
      case "int" -> Integer.valueOf((int) bits);
      case "float" -> Float.valueOf(floatOf(bits));
      case "double" -> Double.valueOf(doubleOf(bits));
      default -> Long.valueOf(bits);
    };
  }

  /** Sets a primitive field from its bits. */
  static void write(Field field, Object owner, long bits) {
    try {
      // The usual types are set without boxing.
      if (field.getType() == long.class) {
        field.setLong(owner, bits);
      } else if (field.getType() == int.class) {
        field.setInt(owner, (int) bits);
      } else if (field.getType() == double.class) {
        field.setDouble(owner, Double.longBitsToDouble(bits));
      } else {
        field.set(owner, boxed(field.getType(), bits));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
