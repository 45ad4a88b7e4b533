package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that run a model more than once, on models that have static fields. */
@Timeout(60)
class StaticFieldsTest {
  private static final String ON_CELKIT =
      " --kernels cel --no-baselines --repeats 2 --forks 1 --jvm-warm-up 0";

  /** Four LPs, each with an event at every tick. The total is the sum of their numbers. */
  private static final String MODELS =
      """
      import dev.simkit.api.*;
      import dev.simkit.api.scenario.*;
      import java.util.*;

      abstract class Four implements Scenario {
        public String name() { return getClass().getName(); }
        public String description() { return ""; }
        abstract Node node(Settings settings);
        public Model build(Settings settings) {
          settings.warn("the <input> is odd");
          settings.integer("size", 0, 0, 9);
          Model model = new Model().until(10);
          model.addAll("node", 4, index -> node(settings));
          return model;
        }
      }

      class Node extends Lp {
        long number;
        Node(long number) { this.number = number; }
        protected void initialize() { send(self(), 0, 0); }
        protected void process(Event event) { send(self(), 1, 0); }
        protected void report(Results results) { results.total("sum", number); }
      }

      class Numbered extends Four {
        static int next;
        Node node(Settings settings) { return new Node(next++); }
      }

      class Slower extends Four {
        static int next;
        Node node(Settings settings) {
          return new Node(next++) {
            protected void process(Event event) { send(self(), 1 + number / 4, 0); }
          };
        }
      }

      class Counting extends Four {
        static long events;
        Node node(Settings settings) {
          return new Node(0) {
            protected void process(Event event) { number += ++events; send(self(), 1, 0); }
          };
        }
      }

      class Cached extends Four {
        static final Map<String, Integer> CACHE = new HashMap<>();
        Node node(Settings settings) {
          return new Node(CACHE.computeIfAbsent("size", key -> settings.integer(key, 0, 0, 9)));
        }
      }

      class Hoarding extends Four {
        static final ThreadLocal<Object> OWN = new ThreadLocal<>();
        static final byte[] TABLE = new byte[8 << 20];
        Node node(Settings settings) { OWN.set(this); return new Node(0); }
      }
      """;

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Path source = Files.writeString(classes.resolve("Four.java"), MODELS);
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "" + source))
        .isZero();
  }

  private CommandResult command(String line) {
    return CommandResult.of(line, "--classpath", classes, "--out", folder);
  }

  private List<String> sums() throws IOException {
    return Files.readAllLines(folder.resolve("runs.csv")).stream()
        .filter(row -> row.contains(",sum,"))
        .map(row -> row.split(",", -1)[4])
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void everyRunOfASweepNumbersItsLpsFromZeroAlsoWhenItIsContinued(int jobs) throws IOException {
    String sweep = "sweep Numbered --replications 6 --jobs " + jobs;
    command(sweep + " --shard 1/2");
    assertThat(command(sweep).code()).isZero();
    assertThat(sums()).hasSize(6).containsOnly("" + (1 + 2 + 3));
  }

  @Test
  void aSweepCountsEachRunsEventsFromZeroAndShowsEachWarningOnce() throws IOException {
    CommandResult swept = command("sweep Counting --replications 4 --jobs 2");
    assertThat(sums()).hasSize(4).containsOnly("" + 40 * 41 / 2);
    for (CommandResult each : List.of(swept, CommandResult.of("merge", folder))) {
      assertThat(each.err())
          .containsOnlyOnce("warning: the <input> is odd")
          .containsOnlyOnce("Counting.events");
    }
    assertThat(folder.resolve("report.html"))
        .content()
        .containsOnlyOnce("the &lt;input&gt; is odd")
        .containsOnlyOnce("Counting.events");
  }

  @Test
  void aShardShowsTheWarningsOfItsRuns() {
    assertThat(command("sweep Counting --shard 1/5").err()).containsOnlyOnce("Counting.events");
  }

  @Test
  void theClassesOfFinishedRunsAreFreed() throws Exception {
    try (Jvms jvms = new Jvms(classes)) {
      Process sweep =
          jvms.start(
              "env JAVA_TOOL_OPTIONS=-Xmx96m",
              "sweep Hoarding --classpath . --replications 20 --jobs 1 --out hoard");
      CommandResult outcome = jvms.outcome(sweep);
      assertThat(outcome.code()).as(outcome.err()).isZero();
    }
  }

  @Test
  void compareRefusesCodeThatCannotBeRepeatedEvenOnCelKitAndWritesNothing() {
    CommandResult outcome = command("compare Counting" + ON_CELKIT);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).hasLineCount(1).contains("Counting.events", "@Deterministic");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void compareRefusesAModelWhoseSecondRunDiffersBeforeItTimesAny() {
    CommandResult outcome = command("compare Numbered" + ON_CELKIT);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("cannot compare Numbered", "Numbered.next");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void compareRefusesAFieldThatCarriesOverFromAnotherValueOfASetting() {
    CommandResult outcome = command("compare Cached --vary size=1,2" + ON_CELKIT);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("cannot compare Cached", "Cached.CACHE");
  }

  @Test
  void compareTimesAModelWhoseStaticFieldsDoNoHarmAndKeepsItsWarnings() throws IOException {
    CommandResult compared = command("compare Cached" + ON_CELKIT);
    assertThat(compared.code()).as(compared.err()).isZero();
    for (CommandResult each : List.of(compared, CommandResult.of("report", folder))) {
      assertThat(each.out() + each.err()).containsOnlyOnce("the <input> is odd");
    }
    assertThat(folder.resolve("report.html")).content().containsOnlyOnce("&lt;input&gt; is odd");
  }

  @Test
  void analyzeCountsTheEventsOfTheFirstFourLpsThatAreBuilt() throws IOException {
    CommandResult outcome = CommandResult.of("analyze Slower --json --classpath", classes);
    assertThat(outcome.json().get("committedEvents").asInt()).isEqualTo(40);
  }

  @Test
  void analyzeShowsTheWarningsOfItsRun() throws IOException {
    CommandResult outcome = CommandResult.of("analyze Counting --json --classpath", classes);
    assertThat(outcome.err()).containsOnlyOnce("Counting.events");
    assertThat(outcome.json().get("warnings").toString()).containsOnlyOnce("Counting.events");
  }

  @Test
  void analyzeSaysWhyItsMeasuredRunsAreNotWarm() throws IOException {
    CommandResult outcome =
        CommandResult.of("analyze Numbered --measure wai --json --classpath", classes);
    assertThat(Stream.of(outcome.err(), outcome.json().get("warnings").toString()))
        .allSatisfy(
            text -> assertThat(text).containsOnlyOnce("is odd").containsOnlyOnce("Numbered.next"));
  }
}
