package dev.simkit.lab.peers;

import java.util.ArrayDeque;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.stat.Tally;

/** The M/M/c queue as SSJ's events, with the three statistics that a SimKit resource keeps. */
final class SsjMmc extends SsjModel {
  final Tally waits = new Tally();
  private final Accumulate queueLength = new Accumulate(simulator);
  private final Accumulate utilisation = new Accumulate(simulator);
  private final ArrayDeque<Customer> queue = new ArrayDeque<>();
  private int busy;
  private long events;

  SsjMmc(long seed) {
    super(seed);
    new Arrival().schedule(0);
  }

  @Override
  long events() {
    return events;
  }

  private void use(int servers) {
    busy += servers;
    utilisation.update((double) busy / MmcScenario.SERVERS);
  }

  private final class Arrival extends Event {
    Arrival() {
      super(simulator);
    }

    @Override
    public void actions() {
      events++;
      schedule(exponential(MmcScenario.GAP_SECONDS));
      Customer customer = new Customer();
      if (busy < MmcScenario.SERVERS) {
        use(1);
        customer.serve();
      } else {
        queue.add(customer);
        queueLength.update(queue.size());
      }
    }
  }

  /** Its event is its departure. */
  private final class Customer extends Event {
    private final double arrivalTime = simulator.time();

    Customer() {
      super(simulator);
    }

    void serve() {
      waits.add(simulator.time() - arrivalTime);
      schedule(exponential(MmcScenario.SERVICE_SECONDS));
    }

    @Override
    public void actions() {
      events++;
      if (queue.isEmpty()) {
        use(-1);
      } else {
        queue.remove().serve();
        queueLength.update(queue.size());
      }
    }
  }
}
