package gallery;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.util.TreeMap;

/**
 * A sliding-window protocol on a link that loses frames. Messages are records, and state is the
 * JDK's collections.
 */
public final class SelectiveRepeat implements Scenario {
  private static final int SENDER = 0;
  private static final int RECEIVER = 1;
  private static final int FRAME = 0;

  private record Link(int window, long delayTicks, double loss) {}

  private record Data(long number, String text) {}

  private record Ack(long number) {}

  private record TimeOut(long number) {}

  @Override
  public String name() {
    return "selective-repeat";
  }

  @Override
  public String description() {
    return "A sliding-window protocol on a lossy link";
  }

  @Override
  public Model build(Settings settings) {
    Link link =
        new Link(
            settings.integer("window", 8, 1, 100_000),
            settings.duration("delay", "10ms"),
            settings.number("loss", 0.1, 0, 1));
    Model model = new Model().until(Time.minutes(10));
    model.add("sender", () -> new Sender(link));
    model.add("receiver", () -> new Receiver(link));
    return model.channelsBetweenAll(link.delayTicks);
  }

  private abstract static class End extends Lp {
    final Link link;

    End(Link link) {
      this.link = link;
    }

    void transmit(int to, Record frame) {
      if (!random().chance(link.loss)) {
        message(FRAME).payload(frame).send(to, link.delayTicks);
      }
    }
  }

  private static final class Sender extends End {
    private final TreeMap<Long, Data> unacknowledged = new TreeMap<>();
    private final Counter transmissions = counter("transmissions");
    private long next;

    Sender(Link link) {
      super(link);
    }

    @Override
    protected void initialize() {
      fillWindow();
    }

    @Override
    protected void process(Event event) {
      Object message = event.payload(Object.class);
      if (message instanceof Ack ack) {
        unacknowledged.remove(ack.number);
        fillWindow();
      } else if (message instanceof TimeOut due) {
        sendIfUnacknowledged(due.number);
      }
    }

    private void fillWindow() {
      while (unacknowledged.isEmpty() || next < unacknowledged.firstKey() + link.window) {
        unacknowledged.put(next, new Data(next, "frame " + next));
        sendIfUnacknowledged(next++);
      }
    }

    private void sendIfUnacknowledged(long number) {
      Data data = unacknowledged.get(number);
      if (data != null) {
        transmissions.increment();
        transmit(RECEIVER, data);
        message(FRAME).payload(new TimeOut(number)).send(self(), 3 * link.delayTicks);
      }
    }
  }

  private static final class Receiver extends End {
    private final TreeMap<Long, Data> early = new TreeMap<>();
    private long delivered;

    Receiver(Link link) {
      super(link);
    }

    @Override
    protected void process(Event event) {
      Data data = event.payload(Data.class);
      transmit(SENDER, new Ack(data.number));
      if (data.number >= delivered) {
        early.put(data.number, data);
      }
      for (Data next; (next = early.remove(delivered)) != null; delivered++) {
        trace(next.text);
      }
    }

    @Override
    protected void report(Results out) {
      out.count("delivered", delivered);
    }
  }
}
