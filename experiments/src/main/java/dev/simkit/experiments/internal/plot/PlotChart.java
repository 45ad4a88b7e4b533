package dev.simkit.experiments.internal.plot;

import static dev.simkit.experiments.internal.plot.Fonts.font;

import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Plot.Curve;
import dev.simkit.experiments.internal.plot.Plot.Mark;
import dev.simkit.experiments.internal.plot.Plot.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;

/**
 * A plot as an XChart chart. XChart's error bars are symmetric and it picks its own ticks, so the
 * error bars and the horizontal ticks are painted on top. All words become outlines, so an SVG
 * looks the same without our fonts, and no name in it can be markup.
 */
public final class PlotChart extends XYChart implements Drawing {
  private static final int LEAST_PLOT_WIDTH = 500;
  private static final int VALUES_PLOT_WIDTH = 640;
  private static final int GREATEST_PLOT_WIDTH = 1200;
  private static final int PANEL_WIDTH = 96;
  private static final int MARGINS = 170;
  private static final int HEIGHT = 440;
  private static final int LINE_HEIGHT = 18;

  private static final int LONGEST_LABEL = 56;
  private static final int LONGEST_TICK = 18;
  private static final double CAP = 3;
  private static final double GREATEST_SHIFT = 5;
  private final Plot shown;

  /** The measured curves, which are shifted sideways so that no bar hides another. */
  private final List<String> shifted;

  /** How many of those, from the first, are levels. */
  private final int levels;

  public PlotChart(Plot shown) {
    super(
        plotWidth(shown) + MARGINS + legendWidth(shown),
        Math.max(HEIGHT, 26 * labels(shown.curves().stream()).size() + 90));
    this.shown = shown;
    List<Curve> measured =
        shown.curves().stream()
            .filter(c -> !c.style().isDotted() && shown.kind() != Plot.Kind.VALUES)
            .toList();
    List<Curve> flat = measured.stream().filter(curve -> curve.style().isLevel()).toList();
    shifted = labels(Stream.concat(flat.stream(), measured.stream()));
    levels = labels(flat.stream()).size();
    String afterSubject = shown.title().substring(shown.subject().length());
    setTitle(shorten(shown.subject(), afterSubject.isEmpty() ? LONGEST_LABEL : 36) + afterSubject);
    setXAxisTitle(shorten(shown.x().title(), LONGEST_LABEL));
    setYAxisTitle(shown.yTitle() + (shown.isLogarithmic() ? ", logarithmic" : ""));
    style(getStyler());
    Set<String> inLegend = new HashSet<>();
    for (Curve curve : shown.curves()) {
      // Series need names of their own, which shortened labels may not be.
      addSeries(
              Integer.toString(getSeriesMap().size()),
              curve.points().stream().mapToDouble(point -> x(curve, point)).toArray(),
              curve.points().stream().mapToDouble(point -> point.y()).toArray())
          .setMarker(curve.style().marker())
          .setMarkerColor(curve.style().colour())
          .setLineColor(curve.style().colour())
          .setLineStyle(curve.style().stroke())
          .setLabel(shorten(curve.label(), LONGEST_LABEL))
          .setShowInLegend(inLegend.add(curve.label()));
    }
    getStyler().setLegendVisible(!inLegend.equals(Set.of("")));
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    super.paint(graphics, width, height);
    graphics.setStroke(new BasicStroke(1));
    for (Curve curve : shown.curves()) {
      graphics.setColor(curve.style().colour());
      curve.points().forEach(point -> paintErrorBar(graphics, x(curve, point), point));
    }
    double lowest = getScreenYFromChart(getStyler().getYAxisMin());
    double highest = getScreenYFromChart(getStyler().getYAxisMax());
    double margin = (lowest - highest) * (1 / getStyler().getPlotContentSize() - 1) / 2;
    paintTicks(graphics, lowest + margin);
    paintPanels(graphics, highest - margin, lowest + margin);
  }

  /** Centres the markers on their tick. A level reaches beyond them at both its ends. */
  private double x(Curve curve, Point point) {
    int rank = shifted.indexOf(curve.label());
    if (rank < 0) {
      return point.x();
    }
    double pixel = (shown.x().right() - shown.x().left()) / plotWidth(shown);
    double step =
        Math.min(
            GREATEST_SHIFT * pixel, 0.6 * shown.x().closestTicks() / (shifted.size() + levels));
    double shift = step * (rank - (shifted.size() + levels - 1) / 2.0);
    boolean rightEnd = curve.style().isLevel() && point.x() > curve.points().get(0).x();
    return point.x() + (rightEnd ? -shift : shift);
  }

  private void style(XYStyler style) {
    Plot.Axis axis = shown.x();
    // XChart drops what lies outside the axis, as a shifted point might.
    double spare = axis.panels().isEmpty() ? 0.05 * (axis.right() - axis.left()) : 0;
    style.setXAxisMin(axis.left() - spare).setXAxisMax(axis.right() + spare);
    double top =
        switch (shown.kind()) {
          case SAFE_EVENTS -> 1;
          case COMMITTED_SHARE -> 100;
          default -> shown.highest() > 0 ? shown.highest() : 1;
        };
    style.setYAxisMin(Math.min(0, shown.lowest())).setYAxisMax(top).setPlotContentSize(0.95);
    if (top >= 1_000 && top < 1e13) {
      style.setYAxisDecimalPattern("#,##0.##");
    }
    if (shown.isLogarithmic()) {
      style.setYAxisLogarithmic(true).setYAxisDecimalPattern("0.######");
      style.setYAxisMin(Math.pow(10, Math.floor(Math.log10(shown.lowest()))));
      style.setYAxisMax(Math.pow(10, Math.ceil(Math.log10(top))));
    }
    boolean twoLines =
        !axis.panels().isEmpty() || axis.ticks().stream().anyMatch(t -> t.label().contains("\n"));
    style.setAxisTitlePadding(28 + (twoLines ? LINE_HEIGHT + 2 : 0));
    style.setXAxisTicksVisible(false).setPlotGridVerticalLinesVisible(false);
    style.setPlotGridLinesColor(new Color(0xE4E4E4)).setPlotGridLinesStroke(new BasicStroke(1));
    style.setAxisTicksLineVisible(false).setPlotMargin(0).setLocale(Locale.ROOT);
    style.setMarkerSize(plotWidth(shown) / axis.ticks().size() < 30 ? 8 : 10);
    style.setAxisTitleFont(font(Font.PLAIN, 15)).setAxisTickLabelsFont(font(Font.PLAIN, 14));
    style.setChartTitleFont(font(Font.BOLD, 16)).setLegendFont(font(Font.PLAIN, 14));
    style.setChartBackgroundColor(Color.WHITE).setLegendBorderColor(Color.WHITE);
    style.setYAxisLabelAlignment(TextAlignment.Right).setChartTitlePadding(10);
    style.setLegendPosition(LegendPosition.OutsideE).setLegendSeriesLineLength(48);
  }

  private void paintErrorBar(Graphics2D graphics, double place, Point point) {
    if (point.low() < point.high()) {
      double x = getScreenXFromChart(place);
      double low = getScreenYFromChart(Math.max(point.low(), getStyler().getYAxisMin()));
      double high = getScreenYFromChart(Math.min(point.high(), getStyler().getYAxisMax()));
      graphics.draw(new Line2D.Double(x, low, x, high));
      // A bar that leaves the plot has no cap at that end.
      if (point.low() >= getStyler().getYAxisMin()) {
        graphics.draw(new Line2D.Double(x - CAP, low, x + CAP, low));
      }
      if (point.high() <= getStyler().getYAxisMax()) {
        graphics.draw(new Line2D.Double(x - CAP, high, x + CAP, high));
      }
    }
  }

  /** Paints every tick, and each label that does not touch the one before it in its panel. */
  private void paintTicks(Graphics2D graphics, double bottom) {
    graphics.setColor(Color.BLACK);
    double free = 0;
    for (Mark tick : shown.x().ticks()) {
      double x = getScreenXFromChart(tick.x());
      graphics.draw(new Line2D.Double(x, bottom, x, bottom + 4));
      Path2D label = new Path2D.Double();
      double y = bottom;
      for (String line : tick.label().split("\n", 2)) {
        y += LINE_HEIGHT;
        label.append(centred(line, x, y), false);
      }
      if (label.getBounds2D().getMinX() >= free) {
        graphics.fill(label);
        free = label.getBounds2D().getMaxX() + 3;
      }
    }
  }

  private void paintPanels(Graphics2D graphics, double top, double bottom) {
    List<String> panels = shown.x().panels();
    for (int panel = 0; panel < panels.size(); panel++) {
      graphics.setColor(Color.BLACK);
      double centre = getScreenXFromChart(panel + 0.5);
      graphics.fill(centred(panels.get(panel), centre, bottom + 2 * LINE_HEIGHT + 1));
      if (panel > 0) {
        double x = getScreenXFromChart(panel);
        graphics.setColor(Color.GRAY);
        graphics.draw(new Line2D.Double(x, top, x, bottom + 2 * LINE_HEIGHT));
      }
    }
  }

  private static int plotWidth(Plot shown) {
    Plot.Axis axis = shown.x();
    int forTicks =
        axis.ticks().stream().mapToInt(tick -> Math.max(24, width(tick.label()) + 4)).sum();
    return Math.max(
        shown.kind() == Plot.Kind.VALUES ? VALUES_PLOT_WIDTH : LEAST_PLOT_WIDTH,
        Math.max(PANEL_WIDTH * axis.panels().size(), Math.min(forTicks, GREATEST_PLOT_WIDTH)));
  }

  private static int legendWidth(Plot shown) {
    return shown.curves().stream().mapToInt(curve -> width(curve.label())).max().orElse(0);
  }

  private static List<String> labels(Stream<Curve> curves) {
    return curves.map(Curve::label).distinct().toList();
  }

  /** Returns a name as one line that is not empty, with its middle left out if it is too long. */
  static String shorten(String text, int length) {
    String line = text.isBlank() ? "?" : Text.oneLine(text);
    int kept = (length - 3) / 2;
    return line.length() <= length
        ? line
        : line.substring(0, kept) + "..." + line.substring(line.length() - kept);
  }

  private static int width(String text) {
    return outline(shorten(text, LONGEST_LABEL), 0, 0).getBounds().width;
  }

  private static Shape centred(String text, double x, double y) {
    String label = shorten(text, LONGEST_TICK);
    return outline(label, x - outline(label, 0, 0).getBounds2D().getCenterX(), y);
  }

  private static Shape outline(String text, double x, double y) {
    return font(Font.PLAIN, 14)
        .createGlyphVector(new FontRenderContext(null, true, false), text)
        .getOutline((float) x, (float) y);
  }
}
