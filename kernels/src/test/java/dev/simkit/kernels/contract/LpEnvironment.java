package dev.simkit.kernels.contract;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link Behaviour} needs from whatever runs it: a kernel, or the {@link
 * ReferenceSimulator}.
 */
interface LpEnvironment {
  int TIMERS = 3;

  /** What an event carries. */
  record Contents(int priority, int kind, long a, long b, long c, @Nullable Object payload) {}

  /** Timer {@code i} has the kind {@code i} and this priority. */
  static int timerPriority(int timer) {
    return timer - 1;
  }

  long time();

  long randomBits();

  void post(int to, long delay, Contents contents);

  void setTimer(int timer, long delay, long word);

  void cancelTimer(int timer);

  /** Returns when a timer is due, or the largest long. */
  long timerDue(int timer);

  /** Feeds a value from 0 to 99 to a counter, a tally, a histogram and a time-weighted level. */
  void observe(int value);

  void say(String line);

  /** Makes a queue, a map or one of two arrays, by sort from 0 to 3. */
  ContainerAdapter<Long> numberContainer(int sort);

  /** Makes a queue, a map or a list, by sort from 0 to 2. */
  <T> ContainerAdapter<T> objectContainer(int sort);
}
