package dev.simkit.benchmarks.internal.findings;

import dev.simkit.experiments.internal.output.Text;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One figure for each of some scenarios or values, in their order. */
record Series(List<Double> values) {
  static <T> Series of(List<T> cases, ToDoubleFunction<T> figure) {
    return new Series(cases.stream().map(figure::applyAsDouble).toList());
  }

  double least() {
    return Collections.min(values);
  }

  double greatest() {
    return Collections.max(values);
  }

  double first() {
    return values.get(0);
  }

  double last() {
    return values.get(values.size() - 1);
  }

  long countAbove(double level) {
    return values.stream().filter(value -> value > level).count();
  }

  boolean rise() {
    return IntStream.range(1, values.size()).allMatch(i -> values.get(i) > values.get(i - 1));
  }

  /** Returns words such as "1.2 to 3.45". */
  String range() {
    return Text.figure(least()) + " to " + Text.figure(greatest());
  }

  /** Returns words such as "1.2, 3.45, 2". */
  String list() {
    return values.stream().map(Text::figure).collect(Collectors.joining(", "));
  }
}
