package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.Padded;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A number that one thread publishes and others read, on a cache line of its own. Whatever the
 * writer did before {@link #set} is visible to a reader that gets that value.
 */
public final class PublishedLong extends Padded {
  private static final VarHandle VALUE = handle(MethodHandles.lookup(), "value", long.class);

  @SuppressWarnings("UnusedVariable") // through VALUE
  private long value;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  /** A release write. */
  public void set(long newValue) {
    VALUE.setRelease(this, newValue);
  }

  /** An acquire read. */
  public long get() {
    return (long) VALUE.getAcquire(this);
  }
}
