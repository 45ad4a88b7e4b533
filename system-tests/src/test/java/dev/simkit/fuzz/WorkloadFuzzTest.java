package dev.simkit.fuzz;

import dev.simkit.experiments.internal.workload.Workload;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged netlist or edge list is refused, or else gives a model that runs. */
class WorkloadFuzzTest {
  @TempDir Path folder;

  private Fuzz fuzz(Workload workload, String key) {
    Path file = folder.resolve(key);
    return Fuzz.ofFile(
        100, file, () -> workload.with(key, file.toString()).prepare().simulation().run());
  }

  @Test
  void netlists() throws Exception {
    fuzz(Workload.of("circuit").with("cycles", "3"), "netlist")
        .from(
            """
            # A comment
            INPUT(a)
            input(b[0])
            OUTPUT(y)
            q = DFF(x)
            x = XOR(a, q, b[0]) # parity
            n = not(x);
            y = NAND(n, a)
            """);
  }

  @Test
  void edgeLists() throws Exception {
    fuzz(Workload.of("epidemic").until("10d"), "graph")
        .from(
            "# A comment\n0 1\n1\t2 0.5\n2 03 {'weight': 1}\n",
            "sep=;\n;Source;Target\n0;\"Lee; A\";Bob\n1;Bob;7.0\n");
  }
}
