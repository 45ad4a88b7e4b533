package dev.simkit.benchmarks.internal.circuit;

import static dev.simkit.benchmarks.internal.input.InputFile.quote;

import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.circuit.Netlist.Signal;
import dev.simkit.benchmarks.internal.input.InputFile;
import dev.simkit.benchmarks.internal.input.InputFile.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a netlist in the format of the ISCAS and ITC benchmarks. Its lines, in any order, are
 * {@code INPUT(a)}, {@code OUTPUT(y)} and {@code y = NAND(a, b)}, and {@code #} starts a comment.
 */
final class BenchFile {
  private static final Pattern NAME = Pattern.compile("[^\\s=(),;]++");
  private static final Pattern STATEMENT =
      Pattern.compile("(?:(" + NAME + ")\\s*+=\\s*+)?(" + NAME + ")\\s*+\\(([^()]*+)\\)\\s*+;?");
  private static final int LOOP_SIGNALS_SHOWN = 6;

  private final InputFile file;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  private record Definition(int line, String name, GateType type, List<String> inputs) {}

  private record Output(int line, String name) {}

  private BenchFile(InputFile file) {
    this.file = file;
  }

  static Netlist read(InputFile file) {
    return new BenchFile(file).netlist();
  }

  private Netlist netlist() {
    file.lines().forEach(this::parse);
    List<Signal> signals = new ArrayList<>();
    for (Definition each : definitions) {
      List<Integer> inputs =
          each.inputs.stream().map(indices::get).filter(Objects::nonNull).toList();
      signals.add(new Signal(each.name, each.type, inputs));
    }
    Netlist netlist =
        new Netlist(signals, outputs.stream().map(each -> index(each.name, each.line)).toList());
    checkOpenPins(netlist);
    if (signals.isEmpty()) {
      throw file.error("the netlist has no inputs and no gates");
    }
    refuseLoop(netlist);
    return netlist;
  }

  private void parse(Line line) {
    int comment = line.text().indexOf('#');
    String text = (comment < 0 ? line.text() : line.text().substring(0, comment)).strip();
    if (text.isEmpty()) {
      return;
    }
    Matcher statement = STATEMENT.matcher(text);
    if (!statement.matches()) {
      throw malformed(line.number(), text);
    }
    String word = statement.group(2);
    List<String> names = Stream.of(statement.group(3).split(",", -1)).map(String::strip).toList();
    if (!names.stream().allMatch(NAME.asMatchPredicate())) {
      throw file.error(
          line.number(), "expected signals with commas between them, but got " + quote(text));
    }
    if (statement.group(1) != null) {
      define(new Definition(line.number(), statement.group(1), type(word, line.number()), names));
    } else if (word.equalsIgnoreCase("INPUT")) {
      names.forEach(name -> define(new Definition(line.number(), name, GateType.INPUT, List.of())));
    } else if (word.equalsIgnoreCase("OUTPUT")) {
      names.forEach(name -> outputs.add(new Output(line.number(), name)));
    } else {
      throw malformed(line.number(), text);
    }
  }

  private InputException malformed(int line, String text) {
    return file.error(
        line, "expected INPUT(a), OUTPUT(y) or y = GATE(a, b), but got " + quote(text));
  }

  private GateType type(String word, int line) {
    String name =
        switch (word.toUpperCase(Locale.ROOT)) {
          case "BUFF" -> "BUF";
          case "INV" -> "NOT";
          default -> word;
        };
    List<String> known = new ArrayList<>();
    for (GateType type : GateType.values()) {
      if (type != GateType.INPUT) {
        if (type.name().equalsIgnoreCase(name)) {
          return type;
        }
        known.add(type.name());
      }
    }
    throw file.error(
        line, "unknown gate " + quote(word) + "; valid choices: " + String.join(", ", known));
  }

  private void define(Definition signal) {
    if (signal.type.takesOneInput() && signal.inputs.size() != 1) {
      throw file.error(
          signal.line, signal.type + " takes one input, but got " + signal.inputs.size());
    }
    Integer earlier = indices.putIfAbsent(signal.name, definitions.size());
    if (earlier != null) {
      throw file.error(
          signal.line,
          "the signal %s is already defined on line %s"
              .formatted(quote(signal.name), definitions.get(earlier).line));
    }
    definitions.add(signal);
  }

  private int index(String name, int line) {
    Integer index = indices.get(name);
    if (index == null) {
      String hint =
          definitions.stream()
              .filter(other -> other.name.equalsIgnoreCase(name))
              .map(other -> " (did you mean " + quote(other.name) + "?)")
              .findFirst()
              .orElse("");
      throw file.error(line, "the signal " + quote(name) + " is not defined" + hint);
    }
    return index;
  }

  /** A pin on an undefined signal is left open, if no output and no flip-flop depends on it. */
  private void checkOpenPins(Netlist netlist) {
    BitSet observed = netlist.observed();
    boolean warned = false;
    for (int signal = 0; signal < definitions.size(); signal++) {
      Definition gate = definitions.get(signal);
      for (String input : gate.inputs) {
        if (observed.get(signal)) {
          index(input, gate.line);
        } else if (!warned && !indices.containsKey(input)) {
          warned = true;
          file.warn(
              gate.line,
              "the signal %s is not defined; it reaches no output or flip-flop, so every such pin is left open"
                  .formatted(quote(input)));
        }
      }
    }
  }

  private void refuseLoop(Netlist netlist) {
    BitSet settles = new BitSet();
    netlist.topologicalOrder().forEach(settles::set);
    int signal = settles.nextClearBit(0);
    if (signal == definitions.size()) {
      return;
    }
    // A signal that never settles has an input that never does, so going back must come round.
    List<Integer> path = new ArrayList<>();
    for (BitSet visited = new BitSet(); !visited.get(signal); ) {
      visited.set(signal);
      path.add(signal);
      List<Integer> inputs = netlist.signals().get(signal).inputs();
      signal = inputs.stream().filter(input -> !settles.get(input)).findFirst().orElseThrow();
    }
    List<Integer> loop = new ArrayList<>(path.subList(path.indexOf(signal), path.size()));
    Collections.reverse(loop);
    Collections.rotate(loop, -loop.indexOf(Collections.min(loop)));
    String names =
        loop.stream()
            .limit(LOOP_SIGNALS_SHOWN)
            .map(each -> quote(definitions.get(each).name))
            .collect(Collectors.joining(", ", "", loop.size() > LOOP_SIGNALS_SHOWN ? ", ..." : ""));
    throw file.error(
        definitions.get(loop.get(0)).line,
        "a combinational loop runs through " + names + "; every loop needs a DFF");
  }
}
