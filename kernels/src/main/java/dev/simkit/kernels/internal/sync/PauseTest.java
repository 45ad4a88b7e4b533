package dev.simkit.kernels.internal.sync;

/**
 * Says whether to pause, given GVT, the time up to which the leading member has run all its events,
 * and the events run and undone in the stretch.
 */
public interface PauseTest {
  boolean wantsPause(long time, long leadTime, long events, long undone);
}
