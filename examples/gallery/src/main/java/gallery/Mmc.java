package gallery;

import static dev.simkit.api.Time.seconds;

import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.process.ProcessLp;
import dev.simkit.api.process.Resource;
import dev.simkit.api.process.SimProcess;

/** An M/M/c queue: a customer a second, and three servers who take two seconds on average. */
public final class Mmc extends ProcessLp {
  private final Resource servers = resource("servers", 3);

  @Override
  protected void initialize() {
    start(this::arrive);
  }

  private void arrive(SimProcess customer) {
    start(random().exponentialTicks(seconds(1)), this::arrive);
    customer.acquire(servers, served -> served.hold(random().exponentialTicks(seconds(2))));
  }

  public static void main(String[] args) {
    Model model = new Model().until(seconds(500_000));
    model.add("queue", Mmc::new);
    System.out.println(Simulation.of(model).run().result("queue", "servers.wait.mean"));
  }
}
