package released;

import dev.simkit.api.Event;
import dev.simkit.api.Histogram;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Tally;
import dev.simkit.api.TimeSeries;
import dev.simkit.api.TimeWeighted;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;

/** Makes mistakes in its first events only, and so none after its checkpoint. */
public final class Spoilt implements Scenario {
  @Override
  public String name() {
    return "spoilt";
  }

  @Override
  public String description() {
    return "Two LPs that start with impossible arguments and NaN";
  }

  @Override
  public Model build(Settings settings) {
    Model model = new Model().channelsBetweenAll(1).until(1000);
    model.addAll("meter", 2, index -> new Meter());
    return model;
  }

  static final class Meter extends Lp {
    private final Tally reading = tally("reading");
    private final TimeWeighted level = timeWeighted("level");
    private final TimeSeries each = TimeSeries.ofObservations(this, "each");
    private final Histogram whole = histogram("whole");
    private boolean started;

    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      double value = random().nextDouble();
      if (!started) {
        started = true;
        random().chance(30);
        random().uniform(5, 1);
        random().normal(5, -1);
        random().pareto(2, -1);
        whole.percentile(999);
        value = Double.NaN;
      }
      reading.add(value);
      level.set(value);
      each.record(value);
      send(1 - self(), 10 + random().nextInt(10), 0);
    }
  }
}
