package dev.simkit.benchmarks.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Simulation;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.circuit.Netlist.Signal;
import dev.simkit.benchmarks.internal.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchFileTest {
  @TempDir private Path folder;

  private Netlist read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("c.bench"), text);
    return BenchFile.read(new InputFile(file.toString(), Settings.of(Map.of())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INPUT(a)\nOUTPUT(y)\nq[0] = DFF(y)\nn = NOT(a)\ny = NAND(n, q[0])\n",
        "\uFEFF# c\r\ninput( a ) # in\r\n\r\nq[0]=dff(y);\r\n\tn\t=\tInv (a)\r\ny = nand(n,q[0])\r\nOutput(y)"
      })
  void aNetlistIsReadHoweverItWasTyped(String text) throws IOException {
    List<Signal> signals =
        List.of(
            new Signal("a", GateType.INPUT, List.of()),
            new Signal("q[0]", GateType.DFF, List.of(3)),
            new Signal("n", GateType.NOT, List.of(0)),
            new Signal("y", GateType.NAND, List.of(2, 1)));
    assertThat(read(text)).isEqualTo(new Netlist(signals, List.of(3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y = AND(a, b)/OUTPUT(y)    | 3: the signal 'b' is not defined
          x=NOT(b)/y=OR(a,x)/q=DFF(y) | 3: the signal 'b' is not defined
          OUTPUT(A)                  | 3: the signal 'A' is not defined (did you mean 'a'?)
          y = MUX(a, a)              | 3: unknown gate 'MUX'; valid choices: DFF, BUF,
          y = INPUT(a)               | 3: unknown gate 'INPUT'
          a = NOT(a)                 | 3: the signal 'a' is already defined on line 1
          y = NOT(a, a)              | 3: NOT takes one input, but got 2
          y = AND()                  | 3: expected signals with commas between them
          y = AND(a a)               | 3: expected signals with commas between them
          y = AND(a, a               | 3: expected INPUT(a), OUTPUT(y) or y = GATE(a, b)
          AND(a, a)                  | 3: expected INPUT(a), OUTPUT(y) or y = GATE(a, b)
          y = OR(a, y)               | 3: a combinational loop runs through 'y';
          z=NOT(y)/x=OR(a,y)/y=NOT(x) | 4: a combinational loop runs through 'x', 'y';
          """)
  void aFaultIsRefusedByLine(String lines, String message) {
    assertThatThrownBy(() -> read("INPUT(a)\n\n" + lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("c.bench:" + message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void anUndefinedSignalThatReachesNothingGetsAWarningAndChangesNoOutput() throws IOException {
    String text = "INPUT(a)\nOUTPUT(y)\ny = XNOR(a, a)\nidle = NOT(clock)\nidler = AND(idle, y, b)";
    Path file = Files.writeString(folder.resolve("c.bench"), text);
    Settings settings = Settings.of(Map.of("netlist", file.toString(), "cycles", "9"));

    assertThat(Simulation.of(new CircuitScenario().build(settings)).run().totals())
        .containsEntry(Circuit.OUTPUT_ONES, 9L);
    assertThat(settings.warnings())
        .singleElement()
        .asString()
        .contains("c.bench:4: the signal 'clock' is not defined");
  }

  @Test
  void aVeryLongLoopIsNamedBriefly() {
    String ring =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "n" + (i + 1) % 20_000 + " = NOT(n" + i + ")\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> read(ring))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("c.bench:1:", "'n1', 'n2', 'n3', 'n4', 'n5', 'n6', ...;");
  }
}
