package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Event;
import dev.simkit.api.Time;
import java.util.List;

/**
 * Sends a burst in each interval, whose size comes from a {@link SelfSimilarSeries}. A burst is a
 * run of frames at the LAN's rate; what does not fit its interval joins the next burst.
 */
final class EthernetSource extends AtmHost {
  private static final int NEXT_FRAME = FIRST_MODEL_KIND;

  private final SelfSimilarSeries burstSizes;
  private final long intervalTicks;
  private final double meanBurstBytes;
  private final double ticksPerByte;
  private long nextBurstAt;
  private double unsentBytes;

  EthernetSource(HostConfig host, EthernetTraffic traffic) {
    super(host);
    burstSizes = new SelfSimilarSeries(traffic.hurst());
    intervalTicks = traffic.intervalTicks();
    ticksPerByte = 8 * (double) Time.seconds(1) / traffic.lanBitsPerSecond();
    meanBurstBytes = traffic.utilisation() * (double) intervalTicks / ticksPerByte;
  }

  @Override
  void begin() {
    nextBurstAt = now() + random().nextLong(intervalTicks);
    send(self(), nextBurstAt - now(), NEXT_FRAME);
  }

  @Override
  void handle(Event event) {
    while (nextBurstAt <= now()) {
      unsentBytes += meanBurstBytes * burstSizes.next(random());
      nextBurstAt += intervalTicks;
    }
    long pauseTicks = 0;
    if (unsentBytes > 0) {
      List<Integer> sizes = EthernetTraffic.FRAME_BYTES;
      int bytes = sizes.get(random().nextInt(sizes.size()));
      sendFrame(bytes, 0);
      unsentBytes -= bytes;
      pauseTicks = Math.max(backlogTicks(), (long) (bytes * ticksPerByte));
    }
    if (unsentBytes <= 0) {
      pauseTicks = Math.max(pauseTicks, nextBurstAt - now());
    }
    send(self(), pauseTicks, NEXT_FRAME);
  }
}
