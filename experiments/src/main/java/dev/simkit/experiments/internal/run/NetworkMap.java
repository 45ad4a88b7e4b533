package dev.simkit.experiments.internal.run;

import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.internal.view.NetworkView.Direction;
import dev.simkit.api.internal.view.NetworkView.Site;
import dev.simkit.experiments.internal.output.Text;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.alg.drawing.model.Point2D;

/** A network's two maps, of load and of loss, as the page's template takes them. */
final class NetworkMap {
  /** Grey for nothing, then steps that darken, so that they work without colour. */
  private static final List<String> COLOURS =
      List.of("#c9c9c9", "#7cc7e8", "#3d9970", "#e69f00", "#c8401e", "#5c0a3c");

  private static final Scale LOAD =
      new Scale(
          List.of(0.0, 0.1, 0.3, 0.6, 0.9),
          List.of("idle", "up to 10%", "to 30%", "to 60%", "to 90%", "above 90%"));
  private static final Scale LOSS =
      new Scale(
          List.of(0.0, 10.0, 100.0, 1e3, 1e4),
          List.of("none", "up to 10", "to 100", "to 1,000", "to 10,000", "more"));
  private static final int LONGEST_LABEL = 22;

  private final NetworkView view;
  private final List<Point2D> places;

  /** The upper limits of all steps but the last, and the names of all. */
  private record Scale(List<Double> limits, List<String> names) {
    int step(double value) {
      return (int) limits.stream().filter(limit -> value > limit).count();
    }
  }

  NetworkMap(NetworkView view, List<Point2D> places) {
    this.view = view;
    this.places = places;
  }

  Map<String, Object> load() {
    return draw("Load", LOAD, Direction::load, site -> 0);
  }

  Map<String, Object> loss() {
    return draw(
        "Loss: " + view.unit() + " dropped",
        LOSS,
        direction -> (double) direction.drops(),
        site -> (double) site.drops());
  }

  private Map<String, Object> draw(
      String heading,
      Scale scale,
      ToDoubleFunction<Direction> ofDirection,
      ToDoubleFunction<Site> ofSite) {
    return Map.of(
        "heading", heading,
        "width", number(NodeLayout.WIDTH),
        "height", number(places.stream().mapToDouble(Point2D::getY).max().orElse(0) + 30),
        // The worst is drawn last, so that it shows where links overlap.
        "directions",
            view.directions().stream()
                .sorted(Comparator.comparingDouble(ofDirection))
                .map(direction -> line(direction, scale.step(ofDirection.applyAsDouble(direction))))
                .toList(),
        "sites",
            IntStream.range(0, places.size())
                .boxed()
                .sorted(
                    Comparator.comparingDouble(
                        node -> ofSite.applyAsDouble(view.sites().get(node))))
                .map(node -> dot(node, scale.step(ofSite.applyAsDouble(view.sites().get(node)))))
                .toList(),
        "labels", labels(),
        "legend",
            IntStream.range(0, COLOURS.size())
                .mapToObj(
                    step -> Map.of("colour", COLOURS.get(step), "text", scale.names.get(step)))
                .toList());
  }

  private Map<String, String> line(Direction direction, int step) {
    Point2D from = places.get(direction.from());
    Point2D to = places.get(direction.to());
    return Map.of(
        "x1",
        number(from.getX()),
        "y1",
        number(from.getY()),
        "x2",
        number((from.getX() + to.getX()) / 2),
        "y2",
        number((from.getY() + to.getY()) / 2),
        "colour",
        COLOURS.get(step),
        "thickness",
        number(1.5 + 0.9 * step),
        "text",
        Text.format(
            "%s to %s: %.1f%% load, %,d dropped",
            view.sites().get(direction.from()).name(),
            view.sites().get(direction.to()).name(),
            100 * direction.load(),
            direction.drops()));
  }

  private Map<String, String> dot(int node, int step) {
    Site site = view.sites().get(node);
    return Map.of(
        "x",
        number(places.get(node).getX()),
        "y",
        number(places.get(node).getY()),
        "radius",
        number((places.size() > 200 ? 1.5 : 4) + step),
        "colour",
        step == 0 ? "#fff" : COLOURS.get(step),
        "text",
        Text.format("%s: %,d dropped inside", site.name(), site.drops()));
  }

  /** Names each node whose name would cover no other. */
  private List<Map<String, String>> labels() {
    List<Rectangle2D> taken = new ArrayList<>();
    List<Map<String, String>> labels = new ArrayList<>();
    for (int node = 0; node < places.size() && places.size() <= 200; node++) {
      String name = view.sites().get(node).name();
      String text =
          name.length() > LONGEST_LABEL ? name.substring(0, LONGEST_LABEL - 3) + "..." : name;
      double width = 7.0 * text.length();
      Rectangle2D box =
          new Rectangle2D.Double(
              places.get(node).getX() - width / 2, places.get(node).getY() - 22, width, 14);
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        labels.add(Map.of("x", number(box.getCenterX()), "y", number(box.getMaxY()), "text", text));
      }
    }
    return labels;
  }

  private static String number(double value) {
    return Text.format("%.1f", value);
  }
}
