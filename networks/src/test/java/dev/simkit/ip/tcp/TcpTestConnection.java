package dev.simkit.ip.tcp;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Two TCP endpoints, 10 ms apart, on a path of unlimited rate with faults that a test chooses. */
final class TcpTestConnection {
  static final long ONE_WAY = Time.millis(10);
  static final long LOST = -1;

  /** A segment as it was sent, by end 0 or 1. */
  record Segment(int end, long time, long sequence, long acknowledgement, int bytes) {}

  private static final int SEGMENT = 0;
  private static final int TIMEOUT = 1;
  private static final int ACK_DELAY = 2;
  private static final int WRITE = 3;

  private final TcpConfig config;
  private final ToLongFunction<Segment> delayOf;
  private final List<Segment> segments = new ArrayList<>();
  private final TcpEndpoint[] ends = new TcpEndpoint[2];
  private final List<Write> writes = new ArrayList<>();

  private record Write(int end, long time, long bytes) {}

  TcpTestConnection(TcpConfig config, ToLongFunction<Segment> delayOf) {
    this.config = config;
    this.delayOf = delayOf;
  }

  TcpTestConnection write(int end, long time, long bytes) {
    writes.add(new Write(end, time, bytes));
    return this;
  }

  TcpTestConnection run(double seconds) {
    Model model = new Model();
    model.addAll("end", 2, EndpointLp::new);
    Simulation.of(model).until(Time.seconds(seconds)).run();
    return this;
  }

  TcpEndpoint end(int index) {
    return ends[index];
  }

  List<Segment> sentBy(int end) {
    return segments.stream().filter(segment -> segment.end() == end).toList();
  }

  private final class EndpointLp extends Lp implements TcpCarrier {
    private final TcpEndpoint tcp = new TcpEndpoint(config, this, timer(TIMEOUT), timer(ACK_DELAY));

    EndpointLp(int index) {
      ends[index] = tcp;
    }

    @Override
    protected void initialize() {
      writes.stream()
          .filter(write -> write.end() == self())
          .forEach(write -> send(self(), write.time(), WRITE, write.bytes()));
    }

    @Override
    protected void process(Event event) {
      switch (event.kind()) {
        case SEGMENT -> tcp.receive(now(), event.a(), (int) event.b());
        case TIMEOUT -> tcp.onTimeout(now());
        case ACK_DELAY -> tcp.onAckDelay();
        default -> tcp.write(now(), event.a());
      }
    }

    @Override
    public void transmit(long header, int bytes) {
      Segment segment =
          new Segment(
              self(), now(), TcpHeader.sequence(header), TcpHeader.acknowledgement(header), bytes);
      segments.add(segment);
      long delay = delayOf.applyAsLong(segment);
      if (delay != LOST) {
        send(1 - self(), delay, SEGMENT, header, bytes);
      }
    }
  }
}
