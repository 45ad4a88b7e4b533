package dev.simkit.kernels.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.HeapRoom;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OversizedModelTest {
  private static class Idle extends Lp {
    @Override
    protected void process(Event event) {}
  }

  private static final class Laden extends Idle {
    @SuppressWarnings("UnusedVariable") // It is there to fill the heap.
    private final byte[] load;

    Laden(int bytes) {
      load = new byte[bytes];
    }
  }

  @Test
  void noLpIsSmallerThanTheSizeThatRefusalsCountOn() {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Lp[] lps = new Lp[100_000];
    long before = thread.getCurrentThreadAllocatedBytes();
    Arrays.setAll(lps, index -> new Idle());
    assertThat((thread.getCurrentThreadAllocatedBytes() - before) / lps.length)
        .isGreaterThanOrEqualTo(HeapRoom.LEAST_LP_BYTES);
  }

  @Test
  @Timeout(120)
  void onlyAModelThatCannotFitIsRefusedAndAsSoonAsThatIsCertain() throws IOException {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
          .satisfiesExactly(
              channels -> assertThat(channels).startsWith("full, none built").contains("-Xmx"),
              many -> assertThat(many).startsWith("early, none built").contains("1,000,000 LPs"),
              heavy -> assertThat(heavy).startsWith("early, some built").contains("-Xmx"),
              few -> assertThat(few).startsWith("full, some built").contains("-Xmx"),
              heavyFirst -> assertThat(heavyFirst).isEqualTo("ran"));
    } finally {
      jvm.destroyForcibly();
    }
  }

  /** Prints what becomes of each model in a heap of 64 MB. */
  public static void main(String[] arguments) {
    System.out.println(outcome(100_000_000, index -> 0));
    System.out.println(outcome(1_000_000, index -> 0));
    System.out.println(outcome(300_000, index -> 1_000));
    System.out.println(outcome(100, index -> 1_000_000));
    System.out.println(outcome(50_000, index -> index < 3_000 ? 10_000 : 0));
  }

  private static String outcome(int lps, IntUnaryOperator bytes) {
    int[] built = {0};
    Model model = new Model();
    model.addAll(
        "lp",
        lps,
        index -> {
          built[0]++;
          return new Laden(bytes.applyAsInt(index));
        });
    try {
      Simulation.of(model).kernel("cel").until(1).run();
      return "ran";
    } catch (ModelException e) {
      return "%s, %s built: %s"
          .formatted(
              e.getCause() == null ? "early" : "full",
              built[0] == 0 ? "none" : "some",
              e.getMessage());
    }
  }
}
