package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.workload.Workload;

/** Eight LPs that each have an event every microsecond, for 10 ms. Found by its class's name. */
public final class Metronomes implements Scenario {
  public static final Workload WORKLOAD = Workload.of(Metronomes.class.getName());

  @Override
  public String name() {
    return "metronomes";
  }

  @Override
  public String description() {
    return "8,000 events a millisecond";
  }

  @Override
  public Model build(Settings settings) {
    int work = settings.integer("work", 0, 0, 100);
    Model model = new Model();
    model.addAll(
        "lp",
        8,
        index ->
            new Lp() {
              @Override
              protected void initialize() {
                send(self(), 0, 0);
              }

              @Override
              protected void process(Event event) {
                send(self(), Time.micros(1), 0, work);
              }
            });
    return model.until(Time.millis(10));
  }
}
