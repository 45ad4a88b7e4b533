package dev.simkit.experiments.internal.run;

import dev.simkit.api.Report;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.internal.view.NetworkView.Delay;
import dev.simkit.experiments.internal.output.Csv;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Templates;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Figure;
import dev.simkit.experiments.internal.plot.Fonts;
import dev.simkit.experiments.internal.plot.ValuePlot;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jgrapht.alg.drawing.model.Point2D;

/** What a network adds to a run's folder: three tables, and its part of the page. */
final class NetworkReport {
  private static final int FLOWS_SHOWN = 15;
  private static final int CURVES_SHOWN = 5;

  private final NetworkView view;
  private final List<Delay> delays;
  private final List<TraceStatistics.History> queues;
  private final long intervalTicks;

  NetworkReport(NetworkView view, TraceStatistics samples, Report report) {
    this.view = view;
    delays =
        Stream.concat(view.delays().stream(), samples.delays())
            .sorted(Comparator.comparingLong(Delay::p99).reversed())
            .toList();
    queues = samples.queues(report);
    intervalTicks = samples.intervalTicks;
  }

  void writeTables(OutputFolder folder) {
    Csv.write(
        folder.file("links.csv"),
        List.of("from", "to", "load", "drops"),
        view.directions().stream()
            .map(
                direction ->
                    List.<Object>of(
                        name(direction.from()),
                        name(direction.to()),
                        direction.load(),
                        direction.drops())));
    Csv.write(
        folder.file("delays.csv"),
        List.of("flow", "count", "p50Nanos", "p90Nanos", "p99Nanos", "p999Nanos"),
        delays.stream()
            .map(d -> List.<Object>of(d.flow(), d.count(), d.p50(), d.p90(), d.p99(), d.p999())));
    Csv.write(
        folder.file("queues.csv"),
        List.of("queue", "fromSeconds", "peak"),
        queues.stream()
            .flatMap(
                history ->
                    IntStream.range(0, history.peaks().size())
                        .mapToObj(
                            i ->
                                List.<Object>of(
                                    history.queue(), seconds(i), history.peaks().get(i)))));
  }

  Map<String, Object> page(Consumer<String> warn) {
    NodeLayout layout = new NodeLayout(view);
    List<Point2D> places = layout.places();
    NetworkMap map = new NetworkMap(view, places);
    boolean canDraw = Fonts.available(warn, "");
    return Map.of(
        "unit", view.unit(),
        "maps", places.isEmpty() ? List.of() : List.of(map.load(), map.loss()),
        "geographic", layout.isGeographic(),
        "flows", Text.count(delays.size(), "flow"),
        "delayFigures", canDraw ? drawn(delayFigure()) : List.of(),
        "delays", delays.isEmpty() ? List.of() : List.of(Templates.table(delayTable())),
        "queueFigures", canDraw ? drawn(queueFigure()) : List.of(),
        "queues", Text.count(queues.size(), "queue"),
        "interval", Tick.PICOSECOND.format(intervalTicks));
  }

  private Table delayTable() {
    return new Table(
        List.of("Flow", view.unit(), "50% (ms)", "90% (ms)", "99% (ms)", "99.9% (ms)"),
        1,
        delays.stream()
            .limit(FLOWS_SHOWN)
            .map(
                delay ->
                    Stream.concat(
                            Stream.of(delay.flow(), Text.figure(delay.count())),
                            millis(delay).stream().map(Text::figure))
                        .toList())
            .toList());
  }

  private Optional<Figure> delayFigure() {
    ValuePlot plot = ValuePlot.overWords("Percentile", List.of("50%", "90%", "99%", "99.9%"));
    delays.stream().limit(CURVES_SHOWN).forEach(delay -> plot.add(delay.flow(), millis(delay)));
    return plot.figure("Delay of the slowest flows", "Delay (ms)");
  }

  private Optional<Figure> queueFigure() {
    if (queues.isEmpty()) {
      return Optional.empty();
    }
    ValuePlot plot =
        ValuePlot.overNumbers(
            "Simulated time (s)",
            IntStream.range(0, queues.get(0).peaks().size()).mapToObj(this::seconds).toList());
    queues.stream()
        .limit(CURVES_SHOWN)
        .forEach(history -> plot.add(history.queue(), history.peaks()));
    return plot.figure("The longest queues", "Waiting " + view.unit());
  }

  private static List<Map<String, Object>> drawn(Optional<Figure> figure) {
    return figure.map(shown -> Templates.figure(shown.title(), shown.picture().svg(), "")).stream()
        .toList();
  }

  private static List<Double> millis(Delay delay) {
    return LongStream.of(delay.p50(), delay.p90(), delay.p99(), delay.p999())
        .mapToObj(nanos -> (double) nanos / 1e6)
        .toList();
  }

  private double seconds(int interval) {
    return Time.toSeconds(interval * intervalTicks);
  }

  private String name(int node) {
    return view.sites().get(node).name();
  }
}
