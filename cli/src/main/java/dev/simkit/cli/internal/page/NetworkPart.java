package dev.simkit.cli.internal.page;

import dev.simkit.api.Report;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.internal.view.NetworkView.Delay;
import dev.simkit.benchmarks.internal.report.Templates;
import dev.simkit.benchmarks.internal.run.Table;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.cli.internal.output.Csv;
import dev.simkit.cli.internal.output.Html;
import dev.simkit.cli.internal.output.LineChart;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jgrapht.alg.drawing.model.Point2D;

/** What a network adds to a run's folder: three tables, and its part of the page. */
final class NetworkPart {
  private static final int FLOWS_SHOWN = 15;
  private static final int QUEUES_SHOWN = 5;

  private final NetworkView view;
  private final List<Delay> delays;
  private final List<Samples.History> queues;
  private final long intervalTicks;

  NetworkPart(NetworkView view, Samples samples, Report report) {
    this.view = view;
    delays =
        Stream.concat(view.delays().stream(), samples.delays())
            .sorted(Comparator.comparingLong(Delay::p99).reversed())
            .toList();
    queues = samples.queues(report);
    intervalTicks = samples.intervalTicks();
  }

  void writeTables(Path folder) {
    Csv.write(
        folder.resolve("links.csv"),
        List.of("from", "to", "load", "drops"),
        view.directions().stream()
            .map(
                way -> List.<Object>of(name(way.from()), name(way.to()), way.load(), way.drops())));
    Csv.write(
        folder.resolve("delays.csv"),
        List.of("flow", "count", "p50Nanos", "p90Nanos", "p99Nanos", "p999Nanos"),
        delays.stream()
            .map(d -> List.<Object>of(d.flow(), d.count(), d.p50(), d.p90(), d.p99(), d.p999())));
    Csv.write(
        folder.resolve("queues.csv"),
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
    Placement placement = new Placement(view);
    List<Point2D> places = placement.places();
    NetworkMap map = new NetworkMap(view, places);
    boolean canDraw = LineChart.canDraw(warn);
    return Map.of(
        "unit", view.unit(),
        "maps", places.isEmpty() ? List.of() : List.of(map.load(), map.loss()),
        "geographic", placement.isGeographic(),
        "flows", Text.count(delays.size(), "flow"),
        "delayFigures", canDraw && !delays.isEmpty() ? List.of(figure(delayChart())) : List.of(),
        "delays", delays.isEmpty() ? List.of() : List.of(Templates.table(delayTable())),
        "queueFigures", canDraw && !queues.isEmpty() ? List.of(figure(queueChart())) : List.of(),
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

  private LineChart delayChart() {
    return new LineChart(
        "Delay of the slowest flows",
        "Percentile",
        "Delay (ms)",
        List.of("50%", "90%", "99%", "99.9%"),
        delays.stream()
            .limit(QUEUES_SHOWN)
            .map(delay -> new LineChart.Curve(delay.flow(), millis(delay), null))
            .toList());
  }

  private LineChart queueChart() {
    return new LineChart(
        "The longest queues",
        "Simulated time (s)",
        "Waiting " + view.unit(),
        IntStream.range(0, queues.get(0).peaks().size()).mapToObj(this::seconds).toList(),
        queues.stream()
            .limit(QUEUES_SHOWN)
            .map(
                history ->
                    new LineChart.Curve(
                        history.queue(),
                        history.peaks().stream().map(Integer::doubleValue).toList(),
                        null))
            .toList());
  }

  private static Map<String, Object> figure(LineChart chart) {
    return Html.figure(chart.title(), chart.svg());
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
