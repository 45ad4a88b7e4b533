package dev.simkit.benchmarks.internal.circuit;

import static dev.simkit.benchmarks.internal.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Report;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitTest {
  private static final String NO_DATA =
      "set simkit.data to a folder with the ITC'99 netlists in circuits/";

  private static Workload circuit(int cycles) {
    return Workload.of("circuit").with("cycles", "" + cycles);
  }

  /** Returns the bits that the inputs take, one after another. */
  private static PrimitiveIterator.OfLong stimulus(long seed) {
    return LongStream.iterate(seed, x -> x * 6364136223846793005L + 1442695040888963407L)
        .skip(1)
        .map(x -> x >>> 63)
        .iterator();
  }

  private static BigInteger number(PrimitiveIterator.OfLong lowestFirst, int bits) {
    BigInteger number = BigInteger.ZERO;
    for (int bit = 0; bit < bits; bit++) {
      number = lowestFirst.nextLong() == 1 ? number.setBit(bit) : number;
    }
    return number;
  }

  private static Report assertMultiplies(int bits, int cycles, long seed) {
    Experiment experiment = circuit(cycles).with("bits", "" + bits).seeded(seed).prepare();
    long period = experiment.model().endTime().orElseThrow() / cycles;
    List<BigInteger> products = new ArrayList<>(Collections.nCopies(cycles, BigInteger.ZERO));
    Report report =
        experiment
            .simulation()
            .option("event-list", "calendar")
            .trace(
                line -> {
                  int cycle = (int) (line.time() / period);
                  int bit = Integer.parseInt(line.lp().replaceAll("\\D", ""));
                  products.set(
                      cycle, products.get(cycle).or(new BigInteger(line.text()).shiftLeft(bit)));
                })
            .run();
    PrimitiveIterator.OfLong inputs = stimulus(seed);
    List<BigInteger> expected = new ArrayList<>();
    for (int cycle = 0; cycle < cycles; cycle++) {
      expected.add(number(inputs, bits).multiply(number(inputs, bits)));
    }
    assertThat(products).isEqualTo(expected);
    assertThat(report.totals())
        .containsEntry("outputOnes", expected.stream().mapToLong(BigInteger::bitCount).sum())
        .containsEntry("stateOnes", 0L);
    return report;
  }

  @ParameterizedTest
  @CsvSource({"2, 80, 1", "3, 200, -7", "16, 8, 2"})
  void theGeneratedMultiplierMultiplies(int bits, int cycles, long seed) {
    assertMultiplies(bits, cycles, seed);
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void soDoesTheOneOfTheDefaultSize() {
    assertThat(assertMultiplies(64, 10, 1).model().get("gates")).isGreaterThan(20_000);
  }

  @Test
  void theExampleCounterCounts() {
    PrimitiveIterator.OfLong enable = stimulus(1);
    long count = 0;
    long stateOnes = 0;
    for (int cycle = 0; cycle < 200; cycle++) {
      count += enable.nextLong();
      stateOnes += Long.bitCount(count % 8);
    }
    assertThat(run(circuit(200).with("netlist", "samples/counter.bench")).totals())
        .containsEntry("cycles", 200L)
        .containsEntry("outputOnes", count / 8)
        .containsEntry("stateOnes", stateOnes);
  }

  @ParameterizedTest
  @CsvSource({
    "BUF, 1, 01", "NOT, 1, 10", "AND, 3, 0001", "NAND, 3, 1110",
    "OR, 3, 0111", "NOR, 3, 1000", "XOR, 3, 0101", "XNOR, 3, 1010"
  })
  void aGateFollowsItsTruthTable(GateType type, int inputs, String byOnes) {
    assertThat(IntStream.rangeClosed(0, inputs).mapToObj(n -> type.output(n, inputs) ? "1" : "0"))
        .containsExactly(byOnes.split(""));
  }

  /** The totals are those of Icarus Verilog 11. */
  @ParameterizedTest
  @CsvSource({"b01, 1000, 635, 2061", "b12, 1000, 49, 12300"})
  @EnabledIfSystemProperty(named = "simkit.data", matches = ".+", disabledReason = NO_DATA)
  void everyKernelAgreesWithVerilogOnAPublicNetlist(
      String name, int cycles, long outputOnes, long stateOnes) {
    Path file = Path.of(System.getProperty("simkit.data"), "circuits", name + ".bench");
    Experiment experiment = circuit(cycles).with("netlist", file.toString()).prepare();
    for (Kernel kernel : Kernel.all()) {
      int threads = kernel.isParallel() ? 2 : 1;
      assertThat(experiment.simulation(KernelChoice.parse(kernel.name()), threads).run().totals())
          .as(kernel.name())
          .containsEntry("outputOnes", outputOnes)
          .containsEntry("stateOnes", stateOnes);
    }
  }

  @ParameterizedTest
  @CsvSource({"b14, 1000, 25255, 100171", "b22_opt, 500, 5206, 108677", "b18_opt, 200, 485, 39436"})
  @EnabledIfSystemProperty(named = "simkit.data", matches = ".+", disabledReason = NO_DATA)
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void andOnALargeOne(String name, int cycles, long outputOnes, long stateOnes) {
    everyKernelAgreesWithVerilogOnAPublicNetlist(name, cycles, outputOnes, stateOnes);
  }
}
