package dev.simkit.benchmarks.internal.epidemic;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;
import dev.simkit.benchmarks.internal.input.MeanTime;
import java.math.BigDecimal;

/**
 * SIRS: a susceptible person who meets an infectious one is infectious at once, later recovers, and
 * later still is susceptible again. All times are exponential, so there is no lookahead.
 *
 * @param infected the share of people who are infectious at the start
 * @param contactGapTicks the mean time between two meetings of the same two neighbours
 * @param immunityTicks the mean time for which recovery protects, or {@link MeanTime#FOREVER}
 */
record Epidemic(double infected, long contactGapTicks, long infectiousTicks, long immunityTicks) {
  private static final int CONTACT = 0;
  private static final int RECOVER = 1;
  private static final int LOSE_IMMUNITY = 2;

  private enum Health {
    SUSCEPTIBLE,
    INFECTIOUS,
    RECOVERED
  }

  /** Returns the model, with no end time. */
  Model model(ContactGraph graph) {
    Model model = new Model(MeanTime.TICK);
    // In decimal, since as doubles 0.07 x 100 is just above 7.
    double firstCases =
        Math.ceil(
            BigDecimal.valueOf(infected)
                .multiply(BigDecimal.valueOf(graph.people()))
                .doubleValue());
    model.addAll(
        "person",
        graph.people(),
        person -> new Person(graph.neighbours(person), isFirstCase(person, firstCases)));
    for (int person = 0; person < graph.people(); person++) {
      for (int neighbour : graph.neighbours(person)) {
        model.channel(person, neighbour, 0);
      }
    }
    return model.fact("edges", graph.edges());
  }

  /** The first cases are evenly spaced, so that even the smallest graph has one. */
  private boolean isFirstCase(int person, double firstCases) {
    return Math.min(Math.ceil(infected * (person + 1)), firstCases) > Math.ceil(infected * person);
  }

  private final class Person extends Lp {
    @ReadOnly private final int[] neighbours;
    private final boolean firstCase;
    private Health health = Health.SUSCEPTIBLE;
    private boolean everInfected;
    private int infections;

    Person(int[] neighbours, boolean firstCase) {
      this.neighbours = neighbours;
      this.firstCase = firstCase;
    }

    @Override
    protected void initialize() {
      if (firstCase) {
        fallIll();
      }
    }

    @Override
    protected void process(Event event) {
      switch (event.kind()) {
        case CONTACT -> {
          if (health == Health.SUSCEPTIBLE) {
            fallIll();
          }
        }
        case RECOVER -> {
          health = Health.RECOVERED;
          if (immunityTicks != MeanTime.FOREVER) {
            send(self(), random().exponentialTicks(immunityTicks), LOSE_IMMUNITY);
          }
        }
        case LOSE_IMMUNITY -> health = Health.SUSCEPTIBLE;
        default -> throw new IllegalStateException("unknown kind " + event.kind());
      }
    }

    /** Nothing cuts an illness short, so all of its contacts can be sent as it begins. */
    private void fallIll() {
      health = Health.INFECTIOUS;
      everInfected = true;
      infections += warmedUp() ? 1 : 0;
      long illnessTicks = random().exponentialTicks(infectiousTicks);
      send(self(), illnessTicks, RECOVER);
      if (neighbours.length > 0) {
        double gap = (double) contactGapTicks / neighbours.length;
        double at = random().exponential(gap);
        while (at < (double) illnessTicks) {
          send(neighbours[random().nextInt(neighbours.length)], (long) at, CONTACT);
          at += random().exponential(gap);
        }
      }
    }

    @Override
    protected void report(Results out) {
      out.total("infections", infections);
      out.total("everInfected", everInfected ? 1 : 0);
      out.total("susceptible", health == Health.SUSCEPTIBLE ? 1 : 0);
      out.total("infectious", health == Health.INFECTIOUS ? 1 : 0);
      out.total("recovered", health == Health.RECOVERED ? 1 : 0);
    }
  }
}
