package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Tick;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** What {@code run} and {@code compare} say of where a kernel's time went. */
class TimelineTest {
  private static final String LAGGING =
      Lagging.class.getName() + " --threads 2 --set kernel.partition=round-robin";

  @TempDir Path folder;

  /** The first worker has a slow source and a bystander, and the second only a fast sink. */
  public static final class Lagging implements Scenario {
    @Override
    public String name() {
      return "lagging";
    }

    @Override
    public String description() {
      return "A slow source";
    }

    @Override
    public Model build(Settings settings) {
      Model model = new Model(Tick.SECOND).until(3000);
      model.add("bystander", () -> new Ticker(0, -1));
      model.add("sink", () -> new Ticker(0, -1));
      model.add("laggard", () -> new Ticker(1_000_000, 1));
      return model.channel(0, 1, 500).channel(2, 1, 1);
    }
  }

  private static final class Ticker extends Lp {
    private final long nanos;
    private final int receiver;

    Ticker(long nanos, int receiver) {
      this.nanos = nanos;
      this.receiver = receiver;
    }

    @Override
    protected void initialize() {
      send(self(), 0, 0);
    }

    @Override
    @Deterministic
    protected void process(Event event) {
      for (long end = System.nanoTime() + nanos; System.nanoTime() < end; ) {
        Thread.onSpinWait();
      }
      if (event.sender() == self()) {
        send(self(), 10, 0);
      }
      if (receiver >= 0) {
        send(receiver, 1, 0);
      }
    }
  }

  private String page(String kernel) throws IOException {
    CommandResult result =
        CommandResult.of(
            "run " + LAGGING + " --kernel " + kernel + ":active-workers=all --out",
            folder,
            "--timeline",
            folder.resolve("timeline.json"));
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(folder.resolve("progress.svg")).isNotEmptyFile();
    return Files.readString(folder.resolve("report.html")).replaceAll("<[^>]*>|\\s", "");
  }

  private List<JsonNode> events(String name) throws IOException {
    return new JsonMapper()
        .readTree(folder.resolve("timeline.json").toFile())
        .get("traceEvents")
        .valueStream()
        .filter(event -> event.get("name").asText().equals(name))
        .toList();
  }

  @Test
  void theLpThatKeepsAWorkerWaitingIsNamedAndTheWaitShows() throws IOException {
    assertThat(page("wai:cluster=off"))
        .containsPattern("causedmostblockingLPSamplesSharelaggard\\d+");

    assertThat(events("waiting")).anyMatch(slice -> slice.get("tid").asInt() == 3);
    assertThat(events("working")).anyMatch(slice -> slice.get("tid").asInt() == 2);
    assertThat(events("GVT"))
        .extracting(gvt -> gvt.at("/args/seconds").asDouble())
        .isNotEmpty()
        .isSorted();
    assertThat(events("Rollbacks")).isEmpty();
  }

  @Test
  void theLpWhoseStragglersCauseRollbacksIsNamed() throws IOException {
    assertThat(page("warp:window=off:wait-queue=off:batch=8"))
        .containsPattern("causedmostrollbacksLPRollbackscausedSharelaggard\\d+");

    assertThat(events("Rollbacks")).anyMatch(rate -> rate.at("/args/a second").asDouble() > 0);
    assertThat(events("warp")).isNotEmpty();
  }

  @Test
  void aTimelineThatCannotBeMadeIsRefusedBeforeTheRun() {
    Path file = folder.resolve("file");

    assertThat(CommandResult.of("run clock --timeline", folder.resolve("no/such")).err())
        .contains("cannot write");
    assertThat(CommandResult.of("run clock --timeline", file, "--trace", file).err())
        .contains("files of their own");
    assertThat(CommandResult.of("run clock --processes 2 --timeline", file).err())
        .contains("not a federation");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aComparisonStoresAndDrawsWhereTheTimeWent() throws IOException {
    CommandResult result =
        CommandResult.of(
            "compare "
                + LAGGING
                + " --kernels cel,wai:active-workers=all --no-baselines --repeats 1 --events 0 --jvm-warm-up 100ms --out",
            folder);

    assertThat(result.out()).as(result.err()).contains("Where the time went");
    JsonNode profiles =
        new JsonMapper().readTree(folder.resolve("runs.json").toFile()).get("profiles");
    assertThat(profiles).hasSize(2);
    for (JsonNode profile : profiles) {
      assertThat(profile.get("shares").valueStream().mapToDouble(JsonNode::asDouble).sum())
          .isCloseTo(1, within(1e-9));
      assertThat(profile.at("/shares/USEFUL").asDouble()).isPositive();
    }
    assertThat(profiles.at("/1/shares/IDLE").asDouble())
        .isGreaterThan(profiles.at("/0/shares/IDLE").asDouble());
    assertThat(folder.resolve("scenario-1-time.png")).isNotEmptyFile();
    assertThat(CommandResult.of("report", folder).out()).isEqualTo(result.out());
  }
}
