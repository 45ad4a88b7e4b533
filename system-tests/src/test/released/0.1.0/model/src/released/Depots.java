package released;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.api.Histogram;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.RandomStream;
import dev.simkit.api.Results;
import dev.simkit.api.Tally;
import dev.simkit.api.Time;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.Timer;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import dev.simkit.api.state.DoubleArray;
import dev.simkit.api.state.LongArray;
import dev.simkit.api.state.LongMap;
import dev.simkit.api.state.LongQueue;
import dev.simkit.api.state.ObjectList;
import dev.simkit.api.state.ObjectMap;
import dev.simkit.api.state.ObjectQueue;
import java.util.List;

/** Depots that pass parcels round a ring. It is written to use as much of the API as it can. */
public final class Depots implements Scenario {
  private static final int DEPOTS = 6;
  private static final long LOOKAHEAD = Time.millis(1);
  private static final int ORDER = 0;
  private static final int PARCEL = 1;
  private static final int RECEIPT = 2;
  private static final int DISPATCH = 3;
  private static final int IDLE = 4;

  enum Service {
    ECONOMY,
    STANDARD,
    EXPRESS
  }

  record Size(double kilograms, boolean fragile) {}

  record Parcel(long id, String label, Service service, Size size, List<Integer> ends) {}

  @Override
  public String name() {
    return "depots";
  }

  @Override
  public String description() {
    return "Depots that pass parcels round a ring";
  }

  @Override
  public Model build(Settings settings) {
    long gap = settings.duration("gap", "2ms");
    Model model = new Model().until(Time.millis(300)).warmUp(Time.millis(50));
    model.addAll("depot", DEPOTS, i -> new Depot(gap));
    return model.channelsBetweenAll(LOOKAHEAD).fact("depots", DEPOTS);
  }

  static final class Depot extends Lp {
    private final long gap;
    private final Timer dispatch = timer(DISPATCH, -1);
    private final Timer idle = timer(IDLE);
    private final Counter delivered = counter("delivered");
    private final Tally kilograms = tally("kilograms");
    private final Histogram roundTrip = histogram("roundTrip");
    private final TimeWeighted backlog = timeWeighted("backlog");
    private final LongArray byService = new LongArray(Service.values().length);
    private final DoubleArray samples = new DoubleArray(10);
    private final LongQueue queuedAt = new LongQueue();
    private final LongMap sentAt = new LongMap();
    private final ObjectQueue<Parcel> waiting = new ObjectQueue<>();
    private final ObjectMap<Parcel> unconfirmed = new ObjectMap<>();
    private final ObjectList<String> lastLabels = new ObjectList<>();
    private long orders;
    private long waitedTicks;
    private long idleSpells;

    Depot(long gap) {
      this.gap = gap;
    }

    @Override
    protected void initialize() {
      send(self(), random().exponentialTicks(gap), ORDER);
    }

    @Override
    protected void process(Event event) {
      switch (event.kind()) {
        case ORDER -> order();
        case DISPATCH -> dispatch();
        case PARCEL -> receive(event);
        case RECEIPT -> confirm(event.a());
        default -> idleSpells++;
      }
    }

    private void order() {
      RandomStream random = random();
      double[] drawn = {
        random.nextDouble(),
        random.uniform(1, 3),
        random.exponential(2),
        random.erlang(3, 2),
        random.normal(5, 1),
        random.pareto(2.5, 2),
        random.geometric(0.3),
        random.nextLong(1000),
        random.nextLong(),
        random.nextInt(7)
      };
      for (int i = 0; i < drawn.length; i++) {
        samples.add(i, drawn[i]);
      }
      int target = (self() + 1 + random.nextInt(DEPOTS - 1)) % DEPOTS;
      Service service = Service.values()[random.nextInt(3)];
      Size size = new Size(drawn[1], random.chance(0.2));
      orders++;
      waiting.add(
          new Parcel(orders, name() + " n\u00b0" + orders, service, size, List.of(self(), target)));
      queuedAt.add(now());
      backlog.add(1);
      idle.cancel();
      if (!dispatch.isSet()) {
        // Parcels leave on whole milliseconds, so that many tie and their priorities matter.
        dispatch.set(LOOKAHEAD - now() % LOOKAHEAD);
      }
      send(self(), random.exponentialTicks(gap), ORDER);
    }

    private void dispatch() {
      Parcel parcel = waiting.remove();
      waitedTicks += now() - queuedAt.remove();
      backlog.set(waiting.size());
      sentAt.put(parcel.id(), now());
      unconfirmed.put(parcel.id(), parcel);
      message(PARCEL)
          .a(parcel.id())
          .priority(1 - parcel.service().ordinal())
          .payload(parcel)
          .send((self() + 1) % DEPOTS, LOOKAHEAD);
      if (waiting.isEmpty()) {
        idle.set(gap);
      } else {
        dispatch.set(LOOKAHEAD);
      }
    }

    private void receive(Event event) {
      Parcel parcel = event.payload(Parcel.class);
      if (parcel.ends().get(1) != self()) {
        forward(event, (self() + 1) % DEPOTS, LOOKAHEAD);
        return;
      }
      delivered.increment();
      kilograms.add(parcel.size().kilograms());
      byService.add(parcel.service().ordinal(), 1);
      lastLabels.add(parcel.label());
      if (lastLabels.size() > 3) {
        lastLabels.remove(0);
      }
      if (tracing() && parcel.size().fragile()) {
        trace(parcel.service() + " " + parcel.label());
      }
      send(parcel.ends().get(0), LOOKAHEAD, RECEIPT, event.a(), event.priority(), event.sender());
    }

    private void confirm(long id) {
      roundTrip.add(now() - sentAt.getOrDefault(id, 0));
      sentAt.remove(id);
      unconfirmed.remove(id);
    }

    @Override
    protected void report(Results results) {
      results.total("orders", orders);
      results.count("express", byService.get(Service.EXPRESS.ordinal()));
      results.count("unconfirmed", unconfirmed.size());
      results.count("idleSpells", idleSpells);
      results.count("lastLabels", String.join(",", lastLabels).hashCode());
      results.value("waitedSeconds", Time.toSeconds(waitedTicks));
      for (int i = 0; i < samples.length(); i++) {
        results.value("sampler" + i, samples.get(i));
      }
    }
  }
}
