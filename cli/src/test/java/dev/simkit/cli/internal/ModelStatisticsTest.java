package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.simkit.api.Distribution;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Tally;
import dev.simkit.api.Tick;
import dev.simkit.api.TimeSeries;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's distributions, merged statistics and time series, through the commands. */
class ModelStatisticsTest {
  private static final String BELLS = Bells.class.getName();

  @TempDir Path folder;

  /** Two bells. The second waits twice as long between rings as the first. */
  static final class Bells implements Scenario {
    @Override
    public String name() {
      return "bells";
    }

    @Override
    public String description() {
      return "Two bells";
    }

    @Override
    public Model build(Settings settings) {
      Tick tick = settings.choice("read-in", Tick.MILLISECOND);
      Distribution gap = settings.distribution("gap", "1s", tick);
      Model model = new Model(Tick.MILLISECOND).until(Tick.MILLISECOND.minutes(1));
      model.addAll("bell", 2, index -> new Bell(gap.times(1 + index)));
      return model;
    }
  }

  private static final class Bell extends Lp {
    private final Distribution gap;
    private final Tally gaps = tally("gap");
    private final TimeSeries rings = TimeSeries.ofLevel(this, "<rings>");

    Bell(Distribution gap) {
      this.gap = gap;
    }

    @Override
    protected void initialize() {
      send(self(), 0, 0);
    }

    @Override
    protected void process(Event event) {
      long ticks = gap.ticks(random());
      gaps.add((double) ticks);
      rings.record((double) gaps.count());
      send(self(), ticks, 0);
    }
  }

  @Test
  void aResumedRunWritesAndPlotsItsWholeSeriesAndALaterRunLeavesNoneOfThem(@TempDir Path elsewhere)
      throws IOException {
    Path checkpoint = elsewhere.resolve("bells.ckpt");
    CommandResult.of("run " + BELLS + " --pause-at 30s --checkpoint", checkpoint);
    JsonNode run = CommandResult.of("resume --json --out", folder, checkpoint).json();

    assertThat(run.get("warnings")).isEmpty();
    assertThat(run.get("merged").get("gap.count").asLong()).isEqualTo(60 + 30);
    assertThat(Files.readAllLines(folder.resolve("merged.csv"))).contains("gap.max,2000.0,1");
    assertThat(Files.readAllLines(folder.resolve("time-series.csv")))
        .hasSize(1 + 2 * 120)
        .contains("<rings>,bell[1],4.0,4.5,1,3.0,3.0,3.0,1");
    assertThat(folder.resolve("time-series-1.png")).isNotEmptyFile();
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("&lt;rings&gt; of 2 LPs", "1,333");

    CommandResult.of("run clock --overwrite --out", folder);
    // Whether there is a plot of progress depends on how long the run takes.
    assertThat(folder.toFile().list((parent, name) -> !name.matches("progress\\.(svg|png)")))
        .containsExactlyInAnyOrder("run.json", "results.csv", "report.html");
  }

  @Test
  void aSweepVariesDistributionsAndWeighsAMergedMeanByItsObservations() throws IOException {
    CommandResult sweep =
        CommandResult.of(
            "sweep " + BELLS + " --vary gap=uniform(3s,3s),6s --replications 1",
            "--metric=merged:gap.mean",
            "--out",
            folder);

    assertThat(sweep.code()).as(sweep.err()).isZero();
    assertThat(Files.readString(folder.resolve("summary.csv")))
        .contains("\"uniform(3s,3s)\",merged:gap.mean,1,4000.0", "6s,merged:gap.mean,1,8000.0");
  }

  @Test
  void aTimeThatIsReadInAnotherTickIsAnError() {
    CommandResult run = CommandResult.of("run " + BELLS + " --set read-in=picosecond");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err())
        .contains("gap=1s was read in picoseconds, but the model counts milliseconds");
  }
}
