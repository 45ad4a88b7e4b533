package dev.simkit.experiments.internal.run;

import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.internal.view.NetworkView.Coordinates;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Places nodes on the page: by their coordinates if most have them, and else by their links. */
final class NodeLayout {
  static final double WIDTH = 960;
  static final double MAX_HEIGHT = 600;

  /** Placing by links takes time in proportion to the square of this. */
  static final int MAX_WITHOUT_COORDINATES = 1_000;

  private static final double MARGIN_X = 70;
  private static final double MARGIN_Y = 30;
  private static final double GOLDEN_ANGLE = 2.4;

  private final NetworkView view;
  private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);

  NodeLayout(NetworkView view) {
    this.view = view;
    IntStream.range(0, view.sites().size()).forEach(graph::addVertex);
    view.directions().stream()
        .filter(direction -> direction.from() != direction.to())
        .forEach(direction -> graph.addEdge(direction.from(), direction.to()));
  }

  boolean isGeographic() {
    return 2 * view.sites().stream().filter(site -> site.location() != null).count()
        > view.sites().size();
  }

  /** Returns the nodes' places, or none if there are too many to place. */
  List<Point2D> places() {
    int columns = view.columns();
    if (columns > 0) {
      return fitted(
          graph.vertexSet().stream()
              .map(node -> Point2D.of(node % columns, Math.floorDiv(node, columns)))
              .toList());
    }
    if (view.sites().isEmpty()
        || (!isGeographic() && view.sites().size() > MAX_WITHOUT_COORDINATES)) {
      return List.of();
    }
    return fitted(isGeographic() ? byCoordinates() : byLinks());
  }

  /** A node without coordinates goes beside its neighbours that have a place. */
  private List<Point2D> byCoordinates() {
    double latitude =
        view.sites().stream()
            .flatMap(site -> Stream.ofNullable(site.location()))
            .mapToDouble(Coordinates::latitude)
            .average()
            .orElse(0);
    double stretch = Math.max(0.3, Math.cos(Math.toRadians(latitude)));
    Map<Integer, Point2D> placed = new HashMap<>();
    Deque<Integer> toVisit = new ArrayDeque<>();
    for (int node : graph.vertexSet()) {
      Coordinates at = view.sites().get(node).location();
      if (at != null) {
        placed.put(node, Point2D.of(at.longitude() * stretch, -at.latitude()));
        toVisit.add(node);
      }
    }
    Box2D box = bounds(placed.values());
    double step = Math.max(1e-3, Math.max(box.getWidth(), box.getHeight()) / 30);
    while (!toVisit.isEmpty()) {
      for (int next : Graphs.neighborListOf(graph, toVisit.remove())) {
        if (!placed.containsKey(next)) {
          Box2D near =
              bounds(
                  Graphs.neighborListOf(graph, next).stream()
                      .flatMap(n -> Stream.ofNullable(placed.get(n)))
                      .toList());
          placed.put(
              next,
              beside(
                  near.getMinX() + near.getWidth() / 2,
                  near.getMinY() + near.getHeight() / 2,
                  step,
                  next));
          toVisit.add(next);
        }
      }
    }
    return graph.vertexSet().stream()
        .map(node -> placed.getOrDefault(node, beside(box.getMinX(), box.getMinY(), step, node)))
        .toList();
  }

  private static Point2D beside(double x, double y, double distance, int node) {
    return Point2D.of(
        x + distance * Math.cos(GOLDEN_ANGLE * node), y + distance * Math.sin(GOLDEN_ANGLE * node));
  }

  private List<Point2D> byLinks() {
    LayoutModel2D<Integer> layout = new MapLayoutModel2D<>(Box2D.of(WIDTH, MAX_HEIGHT));
    int iterations = view.sites().size() > 300 ? 60 : 400;
    new FRLayoutAlgorithm2D<Integer, DefaultEdge>(iterations, 0.15, new Random(1))
        .layout(graph, layout);
    return graph.vertexSet().stream().map(layout::get).toList();
  }

  private static List<Point2D> fitted(List<Point2D> points) {
    Box2D box = bounds(points);
    double scale =
        Math.min(
            (WIDTH - 2 * MARGIN_X) / Math.max(1e-9, box.getWidth()),
            (MAX_HEIGHT - 2 * MARGIN_Y) / Math.max(1e-9, box.getHeight()));
    double left = (WIDTH - scale * box.getWidth()) / 2;
    return points.stream()
        .map(
            at ->
                Point2D.of(
                    left + scale * (at.getX() - box.getMinX()),
                    MARGIN_Y + scale * (at.getY() - box.getMinY())))
        .toList();
  }

  private static Box2D bounds(Collection<Point2D> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point2D::getY).summaryStatistics();
    return Box2D.of(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }
}
