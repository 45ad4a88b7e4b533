package dev.simkit.ip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Time;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaggerTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "grid-udp size=2",
        "grid-tcp size=2",
        "dumbbell",
        "subnets subnets=2 hosts=2",
        "streams-sparse",
        "ip-net topology=samples/alpine.gml"
      })
  void theSeedMattersOnlyWithAStagger(String scenario) {
    assertThat(fingerprint(scenario, 1)).isEqualTo(fingerprint(scenario, 2));
    String staggered = scenario + " stagger=1ms";
    assertThat(fingerprint(staggered, 1))
        .isEqualTo(fingerprint(staggered, 1))
        .isNotEqualTo(fingerprint(staggered, 2));
  }

  @Test
  void eachFlowStartsAtItsOwnTimeBelowTheStagger() {
    // With this interval each of the 20 flows sends one packet. Two of them share the corner.
    String grid = "grid-udp size=10 column-flows=on interval=1h stagger=100ms";
    List<Long> starts = new ArrayList<>();
    Simulation.of(IpTestRuns.model(grid))
        .trace(
            line -> {
              if (line.text().startsWith("send")) {
                starts.add(line.time());
              }
            })
        .run();
    assertThat(starts)
        .hasSize(20)
        .doesNotHaveDuplicates()
        .allMatch(start -> start < Time.millis(100))
        .anyMatch(start -> start < Time.millis(25))
        .anyMatch(start -> start > Time.millis(75));
  }

  @Test
  void aTransferIsTimedFromItsOwnStart() {
    String alone = "subnets subnets=2 hosts=1 bytes=20kB";
    Report prompt = IpTestRuns.run(IpTestRuns.model(alone), 20);
    Report late = IpTestRuns.run(IpTestRuns.model(alone + " stagger=10s"), 20);
    for (String figure : List.of("flow0.transferSeconds", "flow0.goodputBitsPerSecond")) {
      assertThat(late.result("net0-host0", figure)).isEqualTo(prompt.result("net0-host0", figure));
    }
  }

  @Test
  void aTransferThatHasNotStartedHasNoGoodput() {
    Report report = IpTestRuns.run(IpTestRuns.model("dumbbell stagger=1h"), 0.001);
    assertThat(report.result("sender0", "flow0.goodputBitsPerSecond")).isEqualTo(0.0);
  }

  private static String fingerprint(String scenario, long seed) {
    return Simulation.of(IpTestRuns.model(scenario))
        .until(Time.millis(5))
        .seed(seed)
        .run()
        .fingerprint();
  }
}
