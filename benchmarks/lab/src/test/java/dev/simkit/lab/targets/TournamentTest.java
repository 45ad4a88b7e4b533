package dev.simkit.lab.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.compare.Machine;
import dev.simkit.benchmarks.internal.compare.Shortening;
import dev.simkit.benchmarks.internal.run.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TournamentTest {
  private static final Load LOAD = Load.of("net");
  private static final Side CEL = Side.sequential("cel");
  private static final Side FASTEST =
      new Side(
          "fastest/2", List.of(Entrant.of("warp", 2), Entrant.of("wai", 2), Entrant.of("elp", 2)));

  private final Map<String, Double> seconds =
      Map.of("cel", 6.0, "warp", 4.0, "wai", 2.0, "elp", 3.0);
  private final Map<String, String> fingerprints = new HashMap<>();
  private final List<String> timed = new ArrayList<>();

  private final Stopwatch stopwatch =
      new Stopwatch() {
        @Override
        public boolean has(Load load) {
          return load.equals(LOAD);
        }

        @Override
        public boolean has(Entrant entrant) {
          return seconds.containsKey(entrant.kernel().name());
        }

        @Override
        public String length(Load load) {
          return "1s of 10s";
        }

        @Override
        public Timing time(Load load, Entrant entrant) {
          String kernel = entrant.kernel().name();
          timed.add(kernel);
          return new Timing(1200, seconds.get(kernel), fingerprints.getOrDefault(kernel, "a"));
        }
      };

  private Scoreboard play(Target... targets) {
    Tournament tournament = new Tournament(List.of(targets), stopwatch);
    tournament.run(2, line -> {});
    return new Scoreboard(List.of(targets), tournament, stopwatch);
  }

  @Test
  void rowsShareRunsAndAFarSlowerCandidateRunsOnce() {
    Scoreboard board =
        play(new Target(LOAD, FASTEST, CEL, 3), new Target(LOAD, Side.of("warp", 2), CEL, 2));
    assertThat(timed).containsExactly("warp", "wai", "elp", "cel", "wai", "cel", "warp");
    assertThat(board.ratios().rows())
        .containsExactly(
            List.of("net: fastest/2 vs cel", "wai/2", "met", "3.00", "3.00-3.00", "3.00"),
            List.of("net: warp/2 vs cel", "", "MISSED", "1.50", "1.50-1.50", "2.00"));
    assertThat(board.tournament().problems()).isEmpty();
  }

  @Test
  void aRowThatLacksItsKernelOrScenarioRunsNothing() {
    Scoreboard board =
        play(
            new Target(LOAD, Side.of("tas", 2), CEL, 1),
            new Target(Load.of("map"), FASTEST, CEL, 1));
    assertThat(timed).isEmpty();
    assertThat(board.ratios().rows())
        .extracting(row -> row.get(2))
        .containsExactly("not run: no tas", "not run: no map");
    assertThat(board.summary()).isEqualTo("Of 2 targets: 0 met, 0 missed, 2 not run.");
  }

  @Test
  void aFastWrongAnswerIsCalledOut() {
    fingerprints.put("wai", "b");
    assertThat(play(new Target(LOAD, FASTEST, CEL, 1)).tournament().problems())
        .containsExactly("DIFFERENT ANSWERS: kernels disagreed on net");
  }

  @Test
  void theResultsStateMachineMethodAndLength(@TempDir Path folder) {
    ResultFiles files = new ResultFiles(folder, folder);
    files.write(play(new Target(LOAD, FASTEST, CEL, 1)), new Method(2, 50_000, "", 1), "command");
    assertThat(files.page())
        .content()
        .contains(Machine.current().describe(), "SHORTENED to about 50,000", "1s of 10s");
    assertThat(folder.resolve("targets.json")).content().contains("\"seconds\" : 6.0");
  }

  @Test
  void everyRowHasANameOfItsOwn() {
    assertThat(Targets.all()).extracting(Target::name).doesNotHaveDuplicates();
  }

  @Test
  void aShortenedWorkloadEndsAtItsEventBudget() {
    // 8,192 events a millisecond.
    assertThat(Shortening.to(98_304, Workload.of("phold-zero")).end()).isEqualTo("12ms");
    assertThat(Shortening.to(98_304, Workload.of("phold-zero").until("1ms")).end())
        .isEqualTo("1ms");
  }
}
