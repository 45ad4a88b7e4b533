package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Event;
import dev.simkit.api.Time;

/** Sends each picture as packets that are spread evenly over the time until the next picture. */
final class VideoSource extends Host {
  private static final int PICTURE = OWN_KINDS;
  private static final int PACKET = OWN_KINDS + 1;

  private final VideoTraffic traffic;
  private final long periodTicks;
  private final PictureSizes sizes;

  VideoSource(Attachment attachment, VideoTraffic traffic) {
    super(attachment);
    this.traffic = traffic;
    periodTicks = Time.seconds(1 / traffic.framesPerSecond());
    sizes = new PictureSizes(traffic);
  }

  @Override
  void begin() {
    sizes.start(random());
    // At a random place in the pattern, so that the I pictures of many sources do not coincide.
    int place = random().nextInt(traffic.pattern().length());
    send(self(), random().nextLong(periodTicks), PICTURE, place);
  }

  @Override
  void handle(Event event) {
    if (event.kind() == PACKET) {
      sendPacket(PACKET, traffic.packetBytes(), event.a(), event.b());
      return;
    }
    int place = (int) event.a();
    // An encoder skips a picture while its link is a whole picture behind.
    if (backlogTicks() < periodTicks) {
      long bytes = sizes.next(traffic.pattern().charAt(place), random());
      long packets = (bytes + traffic.packetBytes() - 1) / traffic.packetBytes();
      sendPacket(PACKET, traffic.packetBytes(), bytes, periodTicks / packets);
    }
    send(self(), periodTicks, PICTURE, (place + 1) % traffic.pattern().length());
  }
}
