package dev.simkit.lab.peers;

import static dev.simkit.lab.peers.ScriptedLp.Action.ACQUIRE;
import static dev.simkit.lab.peers.ScriptedLp.Action.AWAIT;
import static dev.simkit.lab.peers.ScriptedLp.Action.FIRE;
import static dev.simkit.lab.peers.ScriptedLp.Action.HOLD;
import static dev.simkit.lab.peers.ScriptedLp.Action.INTERRUPT;
import static dev.simkit.lab.peers.ScriptedLp.Action.PUT;
import static dev.simkit.lab.peers.ScriptedLp.Action.RELEASE;
import static dev.simkit.lab.peers.ScriptedLp.Action.START;
import static dev.simkit.lab.peers.ScriptedLp.Action.TAKE;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.experiments.internal.timing.ChildProcess;
import dev.simkit.lab.peers.ScriptedLp.Action;
import dev.simkit.lab.peers.ScriptedLp.Call;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Random programs, in SimKit and in SimPy. The two order the steps of one instant differently, so
 * only one process acts at each: it makes several calls, and those that it wakes just begin to
 * hold.
 */
class SimPyProcessTest {
  private static final int PROGRAMS = 300;
  private static final int PROCESSES = 6;
  private static final int ROUNDS = 12;
  private static final int RESOURCES = 4;
  private static final int PAIR = 2;
  private static final List<Action> MAIN_ACTIONS =
      List.of(
          ACQUIRE, ACQUIRE, ACQUIRE, ACQUIRE, RELEASE, RELEASE, RELEASE, FIRE, AWAIT, PUT, TAKE);

  @Test
  void everyWaitEndsWhenAndHowItDoesInSimPy() throws Exception {
    assumeTrue(new SimPy().isInstalled());
    SplittableRandom random = new SplittableRandom(1);
    List<List<List<Call>>> programs =
        IntStream.range(0, PROGRAMS)
            .mapToObj(p -> IntStream.range(0, PROCESSES).mapToObj(i -> script(i, random)).toList())
            .toList();
    Model model = new Model();
    model.addAll("site", PROGRAMS, i -> new ScriptedLp(programs.get(i)));
    List<String> lines = new ArrayList<>();
    Simulation.of(model).kernel("cel").trace(line -> lines.add(line.text())).run();

    Map<String, List<String>> ours = byProgram(lines);
    Map<String, List<String>> theirs = byProgram(runInSimPy(programs));
    assertThat(theirs).hasSize(PROGRAMS);
    theirs.forEach(
        (program, waits) ->
            assertThat(ours.get(program))
                .as("%s", programs.get(Integer.parseInt(program)))
                .containsExactlyInAnyOrderElementsOf(waits));
  }

  private static List<Call> script(int self, SplittableRandom random) {
    List<Call> script = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      // A hold that nothing cuts short comes last, so that the calls have an instant of their own.
      for (int holds = random.nextInt(4); holds >= 0; holds--) {
        script.add(new Call(HOLD, 0, ticks(random), holds > 0));
      }
      script.addAll(calls(self, random));
    }
    for (int resource = 0; resource < RESOURCES; resource++) {
      script.add(new Call(HOLD, 0, ticks(random), false));
      script.add(new Call(RELEASE, resource, 0, false));
    }
    return List.copyOf(script);
  }

  /** Returns one release, signal or wait, among calls that start and interrupt other processes. */
  private static List<Call> calls(int self, SplittableRandom random) {
    Action action = MAIN_ACTIONS.get(random.nextInt(MAIN_ACTIONS.size()));
    int resource = random.nextInt(RESOURCES);
    List<Call> calls = new ArrayList<>();
    // SimKit passes over a holder that is about to take a step, and may pre-empt the other one.
    for (int left = resource == PAIR ? 0 : random.nextInt(6); left > 0; left--) {
      int other = (self + random.nextInt(1, PROCESSES)) % PROCESSES;
      calls.add(new Call(random.nextInt(5) == 0 ? START : INTERRUPT, other, 0, false));
    }
    boolean waits = action != RELEASE && action != FIRE;
    // A wait can be interrupted, as otherwise SimKit would let the process keep its units.
    calls.add(
        waits ? calls.size() : random.nextInt(calls.size() + 1),
        new Call(action, resource, waits ? 4 * ticks(random) : 0, true));
    return calls;
  }

  private static long ticks(SplittableRandom random) {
    return random.nextLong(1, 1_000_000_000);
  }

  private static List<String> runInSimPy(List<List<List<Call>>> programs) throws Exception {
    try (ChildProcess child = new ChildProcess(Duration.ofMinutes(5));
        InputStream source = SimPyProcessTest.class.getResourceAsStream("programs.py")) {
      Path script = child.file("programs.py");
      Files.copy(source, script);
      Path input =
          Files.write(
              child.file("programs.txt"), programs.stream().map(SimPyProcessTest::text).toList());
      child.run(
          List.of(
              "/usr/bin/python3",
              script.toString(),
              input.toString(),
              String.valueOf(ScriptedLp.STARTED)));
      return Files.readAllLines(child.output());
    }
  }

  private static String text(List<List<Call>> program) {
    return program.stream()
        .map(script -> script.stream().map(Call::toString).collect(joining(",")))
        .collect(joining(";"));
  }

  private static Map<String, List<String>> byProgram(List<String> lines) {
    return lines.stream().collect(groupingBy(line -> line.substring(0, line.indexOf(' '))));
  }
}
