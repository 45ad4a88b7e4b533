package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.timing.FederationSimulator;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * How a curve is drawn. A kernel has one colour, from Okabe and Ito's palette for colour-blind
 * readers, and one marker, in every plot; its variants have hollow markers of different shapes, and
 * differ in their dashes. Other people's kernels take colours from Tol's muted palette. Dots are
 * kept for what was not measured.
 */
record CurveStyle(Color colour, Marker marker, BasicStroke stroke) {
  private static final float WIDTH = 1.8f;

  /** The kernels whose styles other curves borrow, in an order in which neighbours differ most. */
  private static final List<String> PALETTE =
      List.of("wai", "warp", "elp", "tas", "auto", "", "cel");

  private static final CurveStyle UNNAMED = solid(0x56B4E9, SeriesMarkers.CROSS);

  private static final Map<String, CurveStyle> FIXED =
      Map.ofEntries(
          Map.entry("", UNNAMED),
          Map.entry("cel", solid(0x000000, SeriesMarkers.CIRCLE)),
          Map.entry("warp", solid(0xD55E00, SeriesMarkers.SQUARE)),
          Map.entry("wai", solid(0x0072B2, SeriesMarkers.TRIANGLE_UP)),
          Map.entry("elp", solid(0x009E73, SeriesMarkers.DIAMOND)),
          Map.entry("tas", solid(0xCC79A7, SeriesMarkers.TRIANGLE_DOWN)),
          Map.entry("auto", solid(0xE69F00, SeriesMarkers.TRAPEZOID)),
          Map.entry(FederationSimulator.NAME, solid(0x882255, SeriesMarkers.OVAL)));

  private static final List<Integer> OTHER_COLOURS =
      List.of(0x332288, 0x999933, 0xAA4499, 0x44AA99, 0x661100, 0x88CCEE);

  /** A marker with a white centre. */
  private static final class Hollow extends Marker {
    private final Marker outline;

    Hollow(Marker outline) {
      this.outline = outline;
    }

    @Override
    public void paint(Graphics2D graphics, double x, double y, int size) {
      Color colour = graphics.getColor();
      outline.paint(graphics, x, y, size);
      graphics.setColor(Color.WHITE);
      outline.paint(graphics, x, y, size / 2);
      graphics.setColor(colour);
    }
  }

  /** Returns the style of a kernel's measurements; variant 0 has a solid line. */
  static CurveStyle of(String kernel, int variant) {
    CurveStyle style = of(kernel, dashes(variant));
    if (variant == 0) {
      return style;
    }
    List<Marker> shapes =
        Stream.of(
                style.marker,
                SeriesMarkers.CIRCLE,
                SeriesMarkers.SQUARE,
                SeriesMarkers.TRIANGLE_UP,
                SeriesMarkers.DIAMOND,
                SeriesMarkers.TRIANGLE_DOWN,
                SeriesMarkers.TRAPEZOID,
                SeriesMarkers.RECTANGLE)
            .distinct()
            .toList();
    return new CurveStyle(
        style.colour, new Hollow(shapes.get((variant - 1) % shapes.size())), style.stroke);
  }

  /** Returns whether a kernel has a colour in every plot, and not only within one report. */
  static boolean hasFixedColour(String kernel) {
    return FIXED.containsKey(kernel);
  }

  /** Returns the same in the colour of the nth kernel that has no fixed one. */
  CurveStyle inOtherColour(int index) {
    return new CurveStyle(
        new Color(OTHER_COLOURS.get(index % OTHER_COLOURS.size())), marker, stroke);
  }

  private static CurveStyle of(String kernel, BasicStroke stroke) {
    CurveStyle solid = FIXED.getOrDefault(kernel, UNNAMED);
    return new CurveStyle(solid.colour, solid.marker, stroke);
  }

  private static CurveStyle solid(int rgb, Marker marker) {
    return new CurveStyle(new Color(rgb), marker, dashes(0));
  }

  /** Returns the style of the nth curve of a plot that is not about kernels. */
  static CurveStyle numbered(int index) {
    return of(PALETTE.get(index % PALETTE.size()), 0);
  }

  static CurveStyle ideal() {
    return new CurveStyle(Color.GRAY, SeriesMarkers.NONE, dots());
  }

  CurveStyle projected() {
    return new CurveStyle(colour, SeriesMarkers.NONE, dots());
  }

  /** Returns whether this has no markers. */
  boolean isLevel() {
    return marker.equals(SeriesMarkers.NONE);
  }

  /** Returns whether this is the style of something that was not measured. */
  boolean isDotted() {
    return stroke.equals(dots());
  }

  CurveStyle level() {
    return new CurveStyle(colour, SeriesMarkers.NONE, stroke);
  }

  private static BasicStroke dashes(int variant) {
    return switch (variant % 7) {
      case 0 -> new BasicStroke(WIDTH);
      case 1 -> dashed(8, 5);
      case 2 -> dashed(12, 3, 3, 3);
      case 3 -> dashed(4, 3);
      case 4 -> dashed(18, 5);
      case 5 -> dashed(10, 3, 3, 3, 3, 3);
      default -> dashed(5, 9);
    };
  }

  private static BasicStroke dashed(float... pattern) {
    return new BasicStroke(WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, pattern, 0);
  }

  private static BasicStroke dots() {
    float[] pattern = {0.1f, 5};
    return new BasicStroke(2.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 10, pattern, 0);
  }
}
