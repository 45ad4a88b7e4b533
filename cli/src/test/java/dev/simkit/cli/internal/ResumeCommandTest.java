package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.experiments.internal.workload.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ResumeCommandTest {
  private static final Map<String, String> SMALLER =
      Map.of(
          "phold-large",
          " --set lps=4096",
          "pcs",
          " --set side=8",
          "epidemic",
          " --set people=1000",
          "grid-wang",
          " --set work=60 --set send-work=3",
          "grid-wang-small",
          " --set work=60 --set send-work=3",
          "circuit",
          " --set bits=4");
  private static final String MAP = " --topology ../ip-models/samples/alpine.gml";

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("run.ckpt");
  }

  private static JsonNode json(String line, Object... more) throws IOException {
    CommandResult outcome = CommandResult.of(line.replaceFirst(" |$", " --json$0"), more);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return outcome.json();
  }

  private static void assertSameAnswer(JsonNode resumed, JsonNode unbroken) {
    for (String key :
        List.of("fingerprint", "committedEvents", "stopReason", "totals", "results")) {
      assertThat(resumed.get(key)).as(key).isEqualTo(unbroken.get(key));
    }
  }

  static Stream<String> scenarios() {
    return Scenarios.builtIn().stream().map(Scenario::name).filter(name -> !name.equals("clock"));
  }

  private static long microsToPause(String name) {
    return switch (name) {
      case "circuit" -> 1;
      case "pcs" -> Duration.ofMinutes(1).toNanos() / 1000;
      case "epidemic" -> Duration.ofDays(20).toNanos() / 1000;
      default ->
          name.matches("phold.*|streams.*")
              ? 500
              : name.matches("ntn.*|wnet.*|atm.*") ? 15_000 : 200_000;
    };
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void everyBuiltInScenarioPassesThroughACheckpointAndOnToALaterEnd(String name)
      throws IOException {
    String run =
        "run "
            + name
            + (name.endsWith("-net") ? MAP : "")
            + SMALLER.getOrDefault(name, "")
            + " --kernel cel:event-list=calendar";
    long micros = microsToPause(name);
    JsonNode paused =
        json(run + " --end " + 2 * micros + "us --pause-at " + micros + "us --checkpoint", file());
    assertThat(paused.get("complete").asBoolean()).isFalse();
    assertThat(paused.get("committedEvents").asLong()).isPositive();
    JsonNode resumed = json("resume --kernel wai --threads 2 --checkpoint", file(), file());
    assertSameAnswer(resumed, json(run + " --end " + 2 * micros + "us"));
    assertThat(resumed.get("warnings").toString()).doesNotContain("recipe");
    JsonNode longer = json("resume --kernel warp --end " + 3 * micros + "us", file());
    assertSameAnswer(longer, json(run + " --end " + 3 * micros + "us"));
    // A station decides by the end time whether a packet has arrived.
    assertThat(longer.get("warnings").toString().contains("recipe"))
        .isEqualTo(name.contains("wireless"));
  }

  @Test
  void aTraceGoesOnWithNoLineLostOrRepeatedEachTimeThatItIsResumed() throws IOException {
    Path whole = folder.resolve("whole");
    Path trace = folder.resolve("trace");
    json("run clock --end 10ms --trace", whole);
    json("run clock --end 10ms --pause-at 4ms --trace", trace, "--checkpoint", file());
    assertThat(trace).content().endsWith("tick 3\n");
    for (String kernel : List.of("warp", "cel")) {
      json("resume --kernel " + kernel, file());
      assertThat(trace).hasSameBinaryContentAs(whole);
    }
    Files.writeString(trace, Files.readString(trace).replace("tick 2", "tock 2"));
    assertThat(CommandResult.of("resume", file()).err())
        .contains("the trace", "has changed", "--trace")
        .hasLineCount(1);
    Path rest = folder.resolve("rest");
    json("resume --trace", rest, file());
    assertThat(Files.readAllLines(rest)).hasSize(1 + 6).element(1).asString().endsWith("tick 4");
  }

  @Test
  void aChangedOrMissingInputIsNamed() throws IOException {
    Path map = Files.copy(Path.of("../ip-models/samples/alpine.gml"), folder.resolve("map.gml"));
    json("run ip-net --end 20ms --pause-at 10ms --topology", map, "--checkpoint", file());
    Files.writeString(map, "\n", StandardOpenOption.APPEND);
    CommandResult changed = CommandResult.of("resume", file());
    assertThat(changed.code()).isEqualTo(2);
    assertThat(changed.err()).contains("map.gml' has changed").hasLineCount(1);
    Files.delete(map);
    assertThat(CommandResult.of("resume", file()).err())
        .contains("map.gml' has gone")
        .hasLineCount(1);
  }

  @Test
  void aClassThatHasGainedAFieldResumesByItsRecipeAndOneThatActsOtherwiseIsRefused()
      throws IOException {
    compile("", 1);
    JsonNode unbroken = json("run Own --classpath", folder);
    json("run Own --pause-at 50ps --classpath", folder, "--checkpoint", file());
    assertThat(json("resume", file()).get("warnings")).isEmpty();
    compile("long spare;", 1);
    CommandResult resumed = CommandResult.of("resume --json", file());
    assertSameAnswer(resumed.json(), unbroken);
    assertThat(resumed.err())
        .contains("by its recipe", "up to 50ps", "Own$Ticker has gained the field spare")
        .hasLineCount(1);
    compile("", 2);
    CommandResult refused = CommandResult.of("resume", file());
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("no longer has the same events up to 50ps");
  }

  private void compile(String field, int delay) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Own.java"),
            """
        import dev.simkit.api.*;
        import dev.simkit.api.scenario.*;
        public class Own implements Scenario {
          static class Ticker extends Lp {
            long sum; %s
            protected void initialize() { send(0, 1, 0); }
            protected void process(Event e) { sum += random().nextInt(9); send(0, %s, 0); }
            protected void report(Results out) { out.total("sum", sum); }
          }
          public String name() { return "own"; }
          public String description() { return ""; }
          public Model build(Settings s) { Model m = new Model(); m.add("lp", Ticker::new); return m.until(100); }
        }
        """
                .formatted(field, delay));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "run clock --pause-at 1ms | --pause-at needs --checkpoint",
        "run clock --checkpoint-every 1s | --checkpoint-every needs --checkpoint",
        "run clock --checkpoint FILE --checkpoint-every 0 | must be above zero",
        "run clock --checkpoint FILE --pause-at soon | --pause-at: 'soon' is not a duration",
        "run clock --checkpoint FILE --trace FILE | files of their own",
        "run clock --checkpoint FILE/below | cannot write to",
        "run clock --checkpoint pom.xml | exists and is not a checkpoint",
        "resume pom.xml | not a SimKit checkpoint",
        "resume nowhere | no such file",
        "resume src | not a plain file",
        "resume FILE --end 1ms | taken at 2ms, which is after the end time",
        "resume FILE --checkpoint FILE --pause-at 1ms | before the checkpoint",
        "resume FILE --set fail-at=1 | only kernel.NAME",
        "resume FILE --kernel wrap | did you mean 'warp'"
      })
  void aMistakeGetsOneLineAndLeavesTheCheckpoint(String line, String words) throws IOException {
    json("run clock --pause-at 2ms --checkpoint", file());
    byte[] before = Files.readAllBytes(file());
    CommandResult outcome = CommandResult.of(line.replace("FILE", file().toString()));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(words).hasLineCount(1);
    assertThat(file()).hasBinaryContent(before);
  }

  /**
   * It was written once, from {@code dumbbell --end 2s --pause-at 1s}, and is never written again.
   */
  @Test
  void aCheckpointOfFormatOneKeepsOpening() throws IOException {
    assertSameAnswer(
        json("resume src/test/resources/format-1.ckpt"), json("run dumbbell --end 2s"));
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aComparisonTimesOnlyWhatEachKernelRanAfterItsStart() throws IOException {
    String model = "phold-small --set lps=64 --end ";
    CommandResult compared =
        CommandResult.of(
            "compare "
                + model
                + "80ms --from 40ms --kernels cel,warp --threads 2 --no-baselines --repeats 1 --jvm-warm-up 0 --out",
            folder);
    assertThat(compared.code()).as(compared.err()).isZero();
    JsonNode whole = json("run " + model + "80ms");
    assertThat(compared.out()).contains("timed from 40ms", whole.get("fingerprint").asText());
    long after =
        whole.get("committedEvents").asLong()
            - json("run " + model + "40ms").get("committedEvents").asLong();
    JsonNode runs = new JsonMapper().readTree(folder.resolve("runs.json").toFile()).get("runs");
    assertThat(runs.at("/0/timedEvents").asLong()).isEqualTo(after);
    assertThat(runs.at("/1/timedEvents").asLong())
        .isLessThan(after)
        .isEqualTo(after - runs.at("/1/kernelStats/pilotEvents").asLong());
    assertThat(
            CommandResult.of("compare " + model + "80ms --from 80ms --overwrite --out", folder)
                .err())
        .contains("leaves nothing to time")
        .hasLineCount(1);
  }
}
