package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Event;
import dev.simkit.api.Time;

/** Sends each picture as packets that are spread evenly over the time until the next picture. */
final class VideoSource extends AtmHost {
  private static final int PICTURE = FIRST_MODEL_KIND;
  private static final int PACKET = FIRST_MODEL_KIND + 1;

  private final VideoTraffic traffic;
  private final long periodTicks;
  private final PictureSizes sizes;

  VideoSource(HostConfig host, VideoTraffic traffic) {
    super(host);
    this.traffic = traffic;
    periodTicks = Time.seconds(1 / traffic.framesPerSecond());
    sizes = new PictureSizes(traffic);
  }

  @Override
  void begin() {
    sizes.start(random());
    // At a random point in the pattern, so that the I pictures of many sources do not coincide.
    int position = random().nextInt(traffic.pattern().length());
    send(self(), random().nextLong(periodTicks), PICTURE, position);
  }

  @Override
  void handle(Event event) {
    if (event.kind() == PACKET) {
      sendPacket(PACKET, traffic.packetBytes(), event.a(), event.b());
      return;
    }
    int position = (int) event.a();
    // An encoder skips a picture while its link is a whole picture behind.
    if (backlogTicks() < periodTicks) {
      long bytes = sizes.next(traffic.pattern().charAt(position), random());
      long packets = (bytes + traffic.packetBytes() - 1) / traffic.packetBytes();
      sendPacket(PACKET, traffic.packetBytes(), bytes, periodTicks / packets);
    }
    send(self(), periodTicks, PICTURE, (position + 1) % traffic.pattern().length());
  }
}
