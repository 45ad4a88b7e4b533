package dev.simkit.cli.internal.output;

import dev.simkit.benchmarks.internal.plot.Charts;
import dev.simkit.benchmarks.internal.report.Fonts;
import dev.simkit.benchmarks.internal.run.Text;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;

/**
 * Curves over one horizontal axis. All words become outlines, so no name in the SVG can be markup.
 *
 * @param x numbers, which are drawn to scale, or words, which are spaced evenly
 */
public record LineChart(String title, String xTitle, String yTitle, List<?> x, List<Curve> curves) {
  /** As many as can be told apart. */
  public static final int MAX_CURVES = 7;

  private static final int WIDTH = 900;
  private static final int HEIGHT = 420;
  private static final int LONGEST_LABEL = 48;
  private static final int MOST_MARKERS = 40;

  /** Okabe and Ito's palette for colour-blind readers. */
  private static final List<Integer> COLOURS =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);

  /**
   * A value for each x, NaN where there is none, with half the length of its error bar if it has
   * one.
   */
  public record Curve(String label, List<Double> y, @Nullable List<Double> errors) {
    private boolean goesBelowZero() {
      return IntStream.range(0, y.size())
          .anyMatch(i -> y.get(i) < (errors == null ? 0 : errors.get(i)));
    }
  }

  /** Returns whether charts can be drawn, and warns if not. */
  public static boolean canDraw(Consumer<String> warn) {
    boolean available = Fonts.available();
    if (!available) {
      warn.accept(
          "no plots, as this JDK has no fonts: install a full (not headless) JDK and a font");
    }
    return available;
  }

  /** Draws it as SVG. */
  public byte[] svg() {
    try {
      return Charts.svg(chart());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Draws it as PNG. */
  public byte[] png() {
    try {
      return Charts.png(chart());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Chart<?, ?> chart() {
    Chart<? extends AxesChartStyler, ?> chart =
        x.get(0) instanceof Number ? toScale() : evenlySpaced();
    chart.setTitle(shorten(title));
    chart.setXAxisTitle(shorten(xTitle));
    chart.setYAxisTitle(shorten(yTitle));
    AxesChartStyler style = chart.getStyler();
    style.setSeriesColors(COLOURS.stream().map(Color::new).toArray(Color[]::new));
    style.setSeriesLines(new BasicStroke[] {new BasicStroke(1.6f)});
    style.setMarkerSize(x.size() > MOST_MARKERS ? 0 : 8);
    style.setLegendVisible(curves.size() > 1 || !curves.get(0).label.isEmpty());
    style.setChartBackgroundColor(Color.WHITE).setLegendBorderColor(Color.WHITE);
    style.setChartTitleFont(Charts.font(Font.BOLD, 16)).setLegendFont(font(13));
    style.setAxisTitleFont(font(15)).setAxisTickLabelsFont(font(13)).setLocale(Locale.ROOT);
    style.setPlotGridLinesColor(new Color(0xE4E4E4)).setPlotGridLinesStroke(new BasicStroke(1));
    style.setErrorBarsColorSeriesColor(true).setAxisTicksLineVisible(false).setPlotMargin(0);
    style
        .setXAxisTickMarkSpacingHint(120)
        .setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
    style.setChartTitlePadding(10);
    if (curves.stream().flatMap(curve -> curve.y.stream()).anyMatch(y -> y >= 1_000 && y < 1e13)) {
      style.setYAxisDecimalPattern("#,##0.##");
    }
    if (curves.stream().noneMatch(Curve::goesBelowZero)) {
      style.setYAxisMin(0.0);
    }
    return chart;
  }

  // Series need names of their own, which shortened labels may not be.
  private XYChart toScale() {
    XYChart chart = new XYChart(WIDTH, HEIGHT);
    curves.forEach(
        curve ->
            chart
                .addSeries("#" + chart.getSeriesMap().size(), x, curve.y, curve.errors)
                .setLabel(shorten(curve.label)));
    return chart;
  }

  private CategoryChart evenlySpaced() {
    CategoryChart chart = new CategoryChart(WIDTH, HEIGHT);
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(CategorySeries.CategorySeriesRenderStyle.Line)
        .setOverlapped(true);
    List<String> labels = x.stream().map(label -> shorten(label.toString())).toList();
    chart
        .getStyler()
        .setXAxisLabelRotation(String.join("  ", labels).length() > 2 * LONGEST_LABEL ? 45 : 0);
    curves.forEach(
        curve ->
            chart
                .addSeries("#" + chart.getSeriesMap().size(), labels, curve.y, curve.errors)
                .setLabel(shorten(curve.label)));
    return chart;
  }

  private static Font font(int size) {
    return Charts.font(Font.PLAIN, size);
  }

  /** Keeps the end of a long name, which is where those of one model differ. */
  private static String shorten(String text) {
    String line = text.isBlank() ? " " : Text.oneLine(text);
    return line.length() <= LONGEST_LABEL
        ? line
        : "..." + line.substring(line.length() - LONGEST_LABEL + 3);
  }
}
