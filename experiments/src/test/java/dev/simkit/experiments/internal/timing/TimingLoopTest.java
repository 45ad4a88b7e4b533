package dev.simkit.experiments.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.StopReason;
import dev.simkit.experiments.internal.workload.Workload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TimingLoopTest {
  private final StringBuilder log = new StringBuilder();
  private final List<TimedRun> runs = new ArrayList<>();

  /** Writes a capital for a warm-up, a small letter for a run, and a bar when the JVMs end. */
  private final TrialRunner runner =
      new TrialRunner() {
        private final Set<Configuration> warm = new HashSet<>();

        @Override
        public void warmUp(Configuration configuration, JvmWarmUp warmUp) {
          if (warm.add(configuration)) {
            log.append(configuration.value().toUpperCase(Locale.ROOT));
          }
        }

        @Override
        public Measurement run(Configuration configuration) throws InterruptedException {
          log.append(configuration.value());
          if (configuration.value().equals("x")) {
            throw new InterruptedException();
          }
          return new Measurement("", StopReason.END_TIME, 1, 1, 1, 0, Map.of(), List.of());
        }

        @Override
        public void endJvms() {
          warm.clear();
          log.append('|');
        }
      };

  private final TimingLoop loop = new TimingLoop(runner, 2);

  /** Each word is a scenario, and each of its letters a configuration. */
  private void run(String words, int repeats, int forks) throws InterruptedException {
    List<Configuration> all = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      word.chars()
          .forEach(
              letter ->
                  all.add(
                      Configuration.of(
                          word,
                          Character.toString(letter),
                          Workload.of(word),
                          KernelSetup.of("cel", 1))));
    }
    loop.run(
        all,
        new TimingMethod(repeats, forks, JvmWarmUp.UNTIL_QUIET),
        (line, run) -> run.ifPresent(runs::add));
  }

  @Test
  void allWarmUpThenTakeTurnsBackAndForthAndEachForkGetsNewJvms() throws InterruptedException {
    run("ab", 5, 2);
    assertThat(log).hasToString("AB" + "ab" + "ba" + "|" + "AB" + "ab" + "ba" + "ab" + "|");
    assertThat(runs)
        .filteredOn(run -> run.value().equals("a"))
        .extracting(run -> run.fork() + "." + run.repeat())
        .containsExactly("1.1", "1.2", "2.3", "2.4", "2.5");
  }

  @Test
  void noJvmRunsTwoScenarios() throws InterruptedException {
    run("ab c", 1, 5);
    assertThat(log).hasToString("ABab|Cc|");
  }

  @Test
  void aForkThatIsOutOfTimeMakesOneRound() throws InterruptedException {
    loop.limitingForksTo(Duration.ZERO);
    run("ab", 6, 2);
    assertThat(log).hasToString("ABab|ABba|");
  }

  @Test
  void aConfigurationWithNoRunLeftInAForkIsNotWarmedUp() throws InterruptedException {
    loop.only(
        (configuration, round) -> round > 2 || (round == 2 && configuration.value().equals("a")));
    run("ab", 4, 2);
    assertThat(log).hasToString("Aa|ABabba|");
  }

  @Test
  void anInterruptEndsTheJvms() {
    assertThatThrownBy(() -> run("ax", 2, 1)).isInstanceOf(InterruptedException.class);
    assertThat(log).hasToString("AXax|");
  }
}
