package gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each model against queueing theory, and on every kernel. */
class GalleryTest {
  private static Model single(Supplier<Lp> factory) {
    Model model = new Model();
    model.add("lp", factory);
    return model;
  }

  private static Model of(Scenario scenario, Map<String, String> settings) {
    return scenario.build(Settings.of(settings));
  }

  /**
   * Returns the mean of a function of the state of a birth-and-death process, given its rates up
   * from and down from each state.
   */
  private static double mean(
      IntToDoubleFunction up, IntToDoubleFunction down, IntToDoubleFunction value) {
    double[] weights = new double[500];
    weights[0] = 1;
    for (int n = 1; n < weights.length; n++) {
      weights[n] = weights[n - 1] * up.applyAsDouble(n - 1) / down.applyAsDouble(n);
    }
    return IntStream.range(0, weights.length)
            .mapToDouble(n -> weights[n] * value.applyAsDouble(n))
            .sum()
        / Arrays.stream(weights).sum();
  }

  private static void near(
      Report report, String lp, String figure, double expected, double percent) {
    assertThat(report.result(lp, figure).doubleValue())
        .as(figure)
        .isCloseTo(expected, withinPercentage(percent));
  }

  @Test
  void theQueueFollowsErlangsFormula() {
    Report report = Simulation.of(single(Mmc::new)).until(Time.seconds(500_000)).run();
    near(report, "lp", "servers.wait.mean", 8.0 / 9, 4);
    near(report, "lp", "servers.queue.mean", 8.0 / 9, 4);
    near(report, "lp", "servers.utilisation.mean", 2.0 / 3, 1);
  }

  @Test
  void theBankLosesCustomersAsErlangADoes() {
    double queue =
        mean(
            n -> 1 / 2.0,
            n -> Math.min(n, 2) / 4.0 + Math.max(0, n - 2) / 5.0,
            n -> Math.max(0, n - 2));
    Report report = Simulation.of(of(new Bank(), Map.of())).run();
    near(report, "branch", "tellers.queue.mean", queue, 4);
    near(report, "branch", "lost", queue / 5 * 100 * 24 * 60, 4);
    assertThat(report.result("branch", "tellers.reneged"))
        .isEqualTo(report.result("branch", "lost"));
  }

  @Test
  void theShopIsTheMachineRepairModelAndOtherJobsGetTheIdleTime() {
    IntToDoubleFunction failures = broken -> Math.max(0, 10 - broken) / 300.0;
    double minutes = 100 * 24 * 60;
    double parts = 0;
    double jobs = 0;
    for (int seed = 0; seed < 5; seed++) {
      Report report =
          Simulation.of(single(MachineShop::new)).seed(seed).until(Time.days(100)).run();
      parts += report.result("lp", "parts").doubleValue() / 5;
      jobs += report.result("lp", "otherJobs").doubleValue() / 5;
    }
    assertThat(parts)
        .isCloseTo(
            mean(failures, n -> 1 / 30.0, broken -> 10 - broken) * minutes / 10,
            withinPercentage(2));
    assertThat(jobs)
        .isCloseTo(
            mean(failures, n -> 1 / 30.0, broken -> broken == 0 ? 1 : 0) * minutes / 30,
            withinPercentage(6));
  }

  @Test
  void theNetworkFollowsJacksonsTheorem() {
    // Four visits a job, so one arrival a second at each station, and three journeys.
    double secondsPerVisit = mean(n -> 1, n -> Math.min(n, 2) / 1.5, n -> n);
    Report report =
        Simulation.of(of(new QueueingNetwork(), Map.of("stations", "8")))
            .kernel("warp")
            .threads(2)
            .run();
    double seconds = report.merged().get("secondsInNetwork.mean").doubleValue();
    assertThat(seconds - 3 * 10).isCloseTo(4 * secondsPerVisit, withinPercentage(5));
  }

  @Test
  void theProtocolDeliversInOrderAndSendsEachFrameUntilItAndItsAckArrive() {
    List<String> texts = new ArrayList<>();
    Report report =
        Simulation.of(of(new SelectiveRepeat(), Map.of()))
            .until(Time.minutes(3))
            .trace(line -> texts.add(line.text()))
            .run();
    near(report, "sender", "transmissions", texts.size() / (0.9 * 0.9), 1);
    assertThat(texts)
        .isEqualTo(IntStream.range(0, texts.size()).mapToObj(i -> "frame " + i).toList());
  }

  @Test
  void everyModelGivesOneAnswerOnEveryKernelAndThroughACheckpoint(@TempDir Path folder) {
    Map<Model, String> ends =
        Map.of(
            single(Mmc::new),
            "1min",
            single(MachineShop::new),
            "3h",
            of(new Bank(), Map.of()),
            "2h",
            of(new QueueingNetwork(), Map.of("stations", "3")),
            "1min",
            of(new SelectiveRepeat(), Map.of()),
            "200ms");
    Path file = folder.resolve("run.ckpt");
    ends.forEach(
        (model, end) -> {
          long ticks = Tick.PICOSECOND.parse(end);
          Simulation simulation = Simulation.of(model).warmUp(0).until(ticks);
          Report checked = simulation.check();
          simulation.start().advanceTo(ticks / 2).save(file);
          Report resumed = simulation.resume(file).kernel("warp").run();
          assertThat(resumed.fingerprint()).isEqualTo(checked.fingerprint());
          assertThat(resumed.warnings()).isEmpty();
        });
  }

  @Test
  void theQueueTakesAtMost25LinesAndTheShop65() throws IOException {
    assertThat(lines("Mmc")).hasSizeLessThanOrEqualTo(25);
    assertThat(lines("MachineShop")).hasSizeLessThanOrEqualTo(65);
  }

  private static List<String> lines(String name) throws IOException {
    return Files.readAllLines(Path.of("src/main/java/gallery", name + ".java")).stream()
        .filter(line -> !line.isBlank())
        .toList();
  }
}
