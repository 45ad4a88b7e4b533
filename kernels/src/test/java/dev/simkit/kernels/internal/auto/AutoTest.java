package dev.simkit.kernels.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Event;
import dev.simkit.api.InputException;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.Stretch;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.Run;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoTest {
  private static final int LPS = 600;
  private static final long MEAN_TICKS = 1000;

  /** Keeps four events in flight, each sent on to a random LP. */
  private static class RandomSender extends Lp {
    private final int lps;
    private final long lookahead;

    RandomSender(int lps, long lookahead) {
      this.lps = lps;
      this.lookahead = lookahead;
    }

    @Override
    protected void initialize() {
      IntStream.range(0, 4).forEach(i -> send(self(), random().exponentialTicks(MEAN_TICKS), 0));
    }

    @Override
    protected void process(Event event) {
      send(random().nextInt(lps), lookahead + random().exponentialTicks(MEAN_TICKS), 0);
    }
  }

  private static final class ListHolder extends RandomSender {
    private final List<Long> times = new CopyOnWriteArrayList<>();

    ListHolder() {
      super(LPS, 0);
    }

    @Override
    protected void process(Event event) {
      times.add(now());
      super.process(event);
    }

    @Override
    protected void report(Results out) {
      out.count("times", times.size());
    }
  }

  private static Report auto(int lps, long lookahead, long events, IntFunction<Lp> factory) {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "one processor leaves no choice");
    Model model = new Model();
    model.addAll("lp", lps, factory);
    model.channelsBetweenAll(lookahead).until(events * (MEAN_TICKS + lookahead) / (4L * lps));
    Report report = Simulation.of(model).kernel("auto").threads(2).run();

    assertThat(report.fingerprint()).isEqualTo(Simulation.of(model).run().fingerprint());
    assertThat((String) report.kernelStats().get("autoChoice"))
        .startsWith("--kernel " + report.kernel() + " --threads " + report.threads());
    return report;
  }

  @Test
  void goodLookaheadGetsAConservativeKernel() {
    Report report = auto(LPS, 200, 200_000, i -> new RandomSender(LPS, 200));

    assertThat(report.kernel()).isEqualTo("wai");
    assertThat(report.threads()).isEqualTo(2);
    assertThat((String) report.kernelStats().get("autoReason")).contains("200ps of lookahead");
  }

  private static Choice withoutLookahead(int processors, int lps, IntFunction<Lp> factory) {
    Model model = new Model();
    model.addAll("lp", lps, factory);
    model.until(200_000 * MEAN_TICKS / (4L * lps));
    Run run = new Run(RunPlan.of(Simulation.of(model).threads(8)));
    run.initialize(run.pending::add);
    return new Chooser(run, new ModelProfile(run), processors).choose();
  }

  @Test
  void manyBusyLpsWithoutLookaheadGetWarpKitOnSeveralProcessors() {
    assertThat(withoutLookahead(4, LPS, i -> new RandomSender(LPS, 0)).asFlags())
        .isEqualTo("--kernel warp --threads 4");
    assertThat(withoutLookahead(2, LPS, i -> new RandomSender(LPS, 0)).kernel()).isEqualTo("warp");
    assertThat(withoutLookahead(1, LPS, i -> new RandomSender(LPS, 0)).kernel()).isEqualTo("cel");
  }

  @Test
  void fewLpsWithoutLookaheadRunSequentially() {
    assertThat(withoutLookahead(4, 4, i -> new RandomSender(4, 0)).kernel()).isEqualTo("cel");
  }

  @Test
  void aShortRunIsSequential() {
    Report report = auto(LPS, 200, 10_000, i -> new RandomSender(LPS, 200));

    assertThat(report.kernel()).isEqualTo("cel");
    assertThat((String) report.kernelStats().get("autoReason")).contains("too short");
  }

  @Test
  void aModelThatWarpKitWouldRefuseRunsSequentiallyAndIsToldWhy() {
    Choice choice = withoutLookahead(4, LPS, i -> new ListHolder());

    assertThat(choice.kernel()).isEqualTo("cel");
    assertThat(choice.reason()).contains("ListHolder.times");
  }

  @Test
  void aKernelOptionIsRefused() {
    assertThatThrownBy(() -> Simulation.of(new Model()).kernel("auto").option("batch", "1").run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("kernel.batch");
  }

  @Test
  void anInterruptEndsThePilotAndGivesAnIncompleteReport() {
    Model model = new Model().channelsBetweenAll(0);
    model.addAll(
        "lp",
        LPS,
        index ->
            new RandomSender(LPS, 0) {
              @Override
              protected void process(Event event) {
                Thread.currentThread().interrupt();
                super.process(event);
              }
            });

    Report report = Simulation.of(model).kernel("auto").run();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(report.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(report.stretches()).isNotEmpty().allMatch(Stretch::isPilot);
    assertThat(report.processedEvents()).isEqualTo(report.committedEvents());
  }

  @Test
  void theKernelThatItPicksSharesItsPilot() {
    Report report = auto(LPS, 200, 200_000, i -> new RandomSender(LPS, 200));
    assertThat(report.stretches())
        .extracting(Stretch::kernel)
        .startsWith("pilot")
        .containsOnlyOnce("pilot")
        .containsOnly("pilot", "wai");
    assertThat(report.kernelStats())
        .containsEntry("pilotEvents", report.stretches().get(0).events());
    assertThat(report.processedEvents()).isEqualTo(report.committedEvents());
  }
}
