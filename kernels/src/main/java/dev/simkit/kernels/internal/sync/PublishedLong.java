package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.Padded;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A number that one thread publishes and others read, on a cache line of its own. Whatever the
 * writer did before {@link #set} is visible to a reader that gets that value.
 */
public final class PublishedLong extends Padded {
  private static final VarHandle VALUE = valueHandle();

  @SuppressWarnings("UnusedVariable") // through VALUE
  private long value;

  /** A release write. */
  public void set(long newValue) {
    VALUE.setRelease(this, newValue);
  }

  /** An acquire read. */
  public long get() {
    return (long) VALUE.getAcquire(this);
  }

  private static VarHandle valueHandle() {
    try {
      return MethodHandles.lookup().findVarHandle(PublishedLong.class, "value", long.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Published has no value", e);
    }
  }
}
