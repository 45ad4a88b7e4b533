package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.output.Groups;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;

/**
 * Horizontal bars, which leave room for long names. A bar may be a stack of segments, and may have
 * an error bar. XChart's bars are vertical, so these are painted here; words become outlines, as in
 * {@link PlotChart}.
 */
final class BarChart implements Drawing {
  private static final int BARS_WIDTH = 520;
  private static final int BAR_HEIGHT = 15;
  private static final int ROW_HEIGHT = 19;
  private static final int GROUP_GAP = 11;
  private static final int TOP = 70;
  private static final int BOTTOM = 56;
  private static final int GAP = 14;
  private static final int NOTE_WIDTH = 60;
  private static final int LONGEST_LABEL = 56;
  private static final Color GRID = new Color(0xE4E4E4);

  /** A part of a bar; those with one label share an entry in the legend. */
  record Segment(String label, Color colour, double length) {}

  /**
   * One bar.
   *
   * @param group consecutive bars with one group stand together, under that name
   * @param low with {@code high}, the ends of its error bar; equal for none
   * @param note what is written after it
   */
  record Bar(
      String group, String label, List<Segment> segments, double low, double high, String note) {
    double length() {
      return segments.stream().mapToDouble(Segment::length).sum();
    }
  }

  private final String title;
  private final Plot.Axis axis;
  private final double reference;
  private final List<List<Bar>> groups;
  private final List<Segment> legend;
  private final double labelLeft;
  private final double left;

  /** Takes the place of a line across all the bars, or 0 for none. */
  BarChart(String title, Plot.Axis axis, double reference, List<Bar> bars) {
    this.title = title;
    this.axis = axis;
    this.reference = reference;
    groups = Groups.by(bars, Bar::group);
    legend =
        Groups.by(bars.stream().flatMap(bar -> bar.segments.stream()).toList(), Segment::label)
            .stream()
            .map(alike -> alike.get(0))
            .toList();
    labelLeft = GAP + widest(bars, Bar::group, Font.BOLD);
    left = labelLeft + widest(bars, Bar::label, Font.PLAIN);
  }

  private static double widest(List<Bar> bars, Function<Bar, String> words, int style) {
    double widest =
        bars.stream().mapToDouble(bar -> width(words.apply(bar), style)).max().orElse(0);
    return widest == 0 ? 0 : widest + GAP;
  }

  @Override
  public int getWidth() {
    double legendWidth =
        legend.stream().mapToDouble(entry -> 3 * GAP + width(entry.label, Font.PLAIN)).sum();
    return (int) Math.max(left + BARS_WIDTH + NOTE_WIDTH, GAP + legendWidth);
  }

  @Override
  public int getHeight() {
    return TOP
        + BOTTOM
        + groups.stream().mapToInt(bars -> bars.size() * ROW_HEIGHT + GROUP_GAP).sum();
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setStroke(new BasicStroke(1));
    graphics.setColor(Color.WHITE);
    graphics.fill(new Rectangle2D.Double(0, 0, width, height));
    write(graphics, title, Font.BOLD, (width - width(title, Font.BOLD)) / 2, 24);
    paintLegend(graphics);
    paintAxis(graphics, height - BOTTOM);
    double y = TOP + GROUP_GAP / 2.0;
    for (List<Bar> bars : groups) {
      write(graphics, bars.get(0).group, Font.BOLD, GAP, y + BAR_HEIGHT - 2);
      for (Bar bar : bars) {
        paintBar(graphics, bar, y);
        y += ROW_HEIGHT;
      }
      y += GROUP_GAP;
    }
  }

  private void paintLegend(Graphics2D graphics) {
    double x = GAP;
    for (Segment entry : legend) {
      graphics.setColor(entry.colour);
      graphics.fill(new Rectangle2D.Double(x, 42, GAP, GAP));
      write(graphics, entry.label, Font.PLAIN, x + GAP + 5, 54);
      x += 3 * GAP + width(entry.label, Font.PLAIN);
    }
  }

  private void paintAxis(Graphics2D graphics, double bottom) {
    for (Plot.Mark tick : axis.ticks()) {
      double x = x(tick.x());
      graphics.setColor(GRID);
      graphics.draw(new Line2D.Double(x, TOP, x, bottom));
      write(
          graphics, tick.label(), Font.PLAIN, x - width(tick.label(), Font.PLAIN) / 2, bottom + 18);
    }
    double titleLeft = left + (BARS_WIDTH - width(axis.title(), Font.PLAIN)) / 2;
    write(graphics, axis.title(), Font.PLAIN, titleLeft, bottom + 42);
    if (reference > 0) {
      graphics.setColor(Color.GRAY);
      graphics.draw(new Line2D.Double(x(reference), TOP, x(reference), bottom));
    }
  }

  private void paintBar(Graphics2D graphics, Bar bar, double y) {
    write(graphics, bar.label, Font.PLAIN, labelLeft, y + BAR_HEIGHT - 2);
    double from = 0;
    for (Segment segment : bar.segments) {
      graphics.setColor(segment.colour);
      graphics.fill(
          new Rectangle2D.Double(x(from), y, x(from + segment.length) - x(from), BAR_HEIGHT));
      from += segment.length;
    }
    if (bar.low < bar.high) {
      double middle = y + BAR_HEIGHT / 2.0;
      graphics.setColor(Color.BLACK);
      graphics.draw(new Line2D.Double(x(bar.low), middle, x(bar.high), middle));
    }
    write(graphics, bar.note, Font.PLAIN, left + BARS_WIDTH + GAP, y + BAR_HEIGHT - 2);
  }

  /** What lies beyond the axis is cut off at its end. */
  private double x(double value) {
    return left + BARS_WIDTH * Math.max(0, Math.min(1, value / axis.right()));
  }

  private static void write(Graphics2D graphics, String text, int style, double x, double y) {
    graphics.setColor(Color.BLACK);
    graphics.fill(glyphs(text, style).getOutline((float) x, (float) y));
  }

  private static double width(String text, int style) {
    return glyphs(text, style).getLogicalBounds().getWidth();
  }

  private static GlyphVector glyphs(String text, int style) {
    return Fonts.font(style, 14)
        .createGlyphVector(
            new FontRenderContext(null, true, false),
            text.isEmpty() ? "" : PlotChart.shorten(text, LONGEST_LABEL));
  }
}
