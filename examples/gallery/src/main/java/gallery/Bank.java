package gallery;

import dev.simkit.api.Counter;
import dev.simkit.api.Distribution;
import dev.simkit.api.Model;
import dev.simkit.api.Tally;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.process.ProcessLp;
import dev.simkit.api.process.Resource;
import dev.simkit.api.process.SimProcess;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;

/** A bank whose customers leave if they have queued for too long. */
public final class Bank implements Scenario {
  @Override
  public String name() {
    return "bank";
  }

  @Override
  public String description() {
    return "Tellers, and customers who renege";
  }

  @Override
  public Model build(Settings settings) {
    int tellers = settings.integer("tellers", 2, 1, 1000);
    Habits habits =
        new Habits(
            settings.distribution("gap", "exponential(2min)", Tick.PICOSECOND),
            settings.distribution("service", "exponential(4min)", Tick.PICOSECOND),
            settings.distribution("patience", "exponential(5min)", Tick.PICOSECOND));
    Model model = new Model().until(Time.days(100));
    model.add("branch", () -> new Branch(tellers, habits));
    return model;
  }

  private record Habits(Distribution gap, Distribution service, Distribution patience) {}

  private static final class Branch extends ProcessLp {
    private final Habits habits;
    private final Resource tellers;
    private final Counter lost = counter("lost");
    private final Tally minutesInBank = tally("minutesInBank");

    Branch(int count, Habits habits) {
      this.habits = habits;
      tellers = resource("tellers", count);
    }

    @Override
    protected void initialize() {
      start(this::arrive);
    }

    private void arrive(SimProcess customer) {
      start(habits.gap.ticks(random()), this::arrive);
      long arrival = now(); // A step keeps what it captures, through rollbacks and checkpoints.
      customer
          .acquire(tellers, first -> beServed(first, arrival))
          .timeout(habits.patience.ticks(random()), impatient -> lost.increment());
    }

    private void beServed(SimProcess customer, long arrival) {
      // The teller is free again when the customer's last step ends.
      customer.hold(
          habits.service.ticks(random()),
          done -> minutesInBank.add(Time.toSeconds(now() - arrival) / 60));
    }
  }
}
