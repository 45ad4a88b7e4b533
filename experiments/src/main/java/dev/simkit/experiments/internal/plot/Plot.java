package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.timing.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What a plot shows, apart from how it is drawn.
 *
 * @param subject the title's first words
 * @param curves those with one label share an entry in the legend
 */
public record Plot(Kind kind, String subject, Axis x, String yTitle, List<Curve> curves) {
  /** The plots that a report may have. Files are named after these, never after a scenario. */
  public enum Kind {
    RELATIVE_SPEEDUP(
        "relative speedup", "Each kernel against itself on one thread: how well it scales."),
    SPEEDUP_OVER_FASTEST(
        "speedup over the fastest on one thread",
        "The speedup over the fastest configuration that ran on one thread is what the threads gain."),
    SPEEDUP(
        "speedup over the splay tree",
        "The speedup over CelKit's splay tree also has what better data structures gain."),
    EVENT_RATE("event rate", "Events that were undone do not count."),
    SAFE_EVENTS("safe events", "How often a search of the queue found an event that could run."),
    PREDICTED_SPEEDUP(
        "measured and predicted speedup",
        "Dotted lines are the kernel's own prediction: a projection, not a measurement."),
    EVENT_TIME("time for each event", "The run's time over its committed events."),
    COMMITTED_SHARE("events committed", "The share of processed events that were not undone."),
    /** Any figures of a model, which its subject names. */
    VALUES("", "");

    private final String title;
    private final String caption;

    Kind(String title, String caption) {
      this.title = title;
      this.caption = caption;
    }

    public String caption() {
      return caption;
    }

    /** Returns the name of its file, without an extension. */
    public String fileName() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * The horizontal axis. Its ticks, from left to right, span it, unless it is divided into panels.
   *
   * @param panels their names; each is one unit wide, and the first starts at 0
   */
  record Axis(String title, List<Mark> ticks, List<String> panels) {
    Axis(String title, List<Mark> ticks) {
      this(title, ticks, List.of());
    }

    /** Returns an axis with a tick at 0, 1, 2 and so on for each label. */
    static Axis evenlySpaced(String title, List<String> labels) {
      return new Axis(
          title,
          IntStream.range(0, labels.size()).mapToObj(i -> new Mark(i, labels.get(i))).toList());
    }

    /** Returns an axis that spans two numbers, with about eight ticks at round values. */
    static Axis toScale(String title, double least, double greatest) {
      double rough = (greatest > least ? greatest - least : 1) / 8;
      BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
      BigDecimal step =
          Stream.of(1, 2, 5, 10)
              .map(BigDecimal::valueOf)
              .map(power::multiply)
              .filter(each -> each.doubleValue() >= rough)
              .findFirst()
              .orElse(power);
      return new Axis(
          title,
          LongStream.rangeClosed(
                  (long) Math.floor(least / step.doubleValue()),
                  (long) Math.ceil(greatest / step.doubleValue()))
              .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
              .map(at -> new Mark(at.doubleValue(), at.stripTrailingZeros().toPlainString()))
              .toList());
    }

    double left() {
      return panels.isEmpty() ? ticks.get(0).x() - margin() : 0;
    }

    double right() {
      return panels.isEmpty() ? ticks.get(ticks.size() - 1).x() + margin() : panels.size();
    }

    /** Returns the least distance between two ticks, or the whole span if there is only one. */
    double closestTicks() {
      return IntStream.range(1, ticks.size())
          .mapToDouble(i -> ticks.get(i).x() - ticks.get(i - 1).x())
          .min()
          .orElse(right() - left());
    }

    private double margin() {
      return ticks.size() == 1 ? 1 : 0;
    }
  }

  /** A labelled place on the horizontal axis. The label may have a second line. */
  record Mark(double x, String label) {}

  /** A value, with the ends of its error bar. */
  record Point(double x, double y, double low, double high) {
    Point(double x, Interval y) {
      this(x, y.median(), y.low(), y.high());
    }

    Point(double x, double y) {
      this(x, y, y, y);
    }

    Point at(double newX) {
      return new Point(newX, y, low, high);
    }
  }

  /** A line through points, with an entry in the legend. */
  record Curve(String label, CurveStyle style, List<Point> points) {}

  public String title() {
    return kind == Kind.VALUES ? subject : subject + ": " + kind.title;
  }

  public Plot against(String xTitle) {
    return new Plot(kind, subject, new Axis(xTitle, x.ticks, x.panels), yTitle, curves);
  }

  public Plot relabelled(UnaryOperator<String> words) {
    List<Curve> relabelled =
        curves.stream().map(c -> new Curve(words.apply(c.label), c.style, c.points)).toList();
    return new Plot(kind, subject, x, yTitle, relabelled);
  }

  /** Returns whether speedups span so much that a linear axis would flatten the lesser ones. */
  boolean isLogarithmic() {
    // A sloping ideal may be one straight stroke, which is true on a linear axis only.
    boolean flatIdeal =
        curves.stream()
            .filter(curve -> curve.style.isDotted())
            .allMatch(curve -> curve.points.stream().map(Point::y).distinct().count() == 1);
    return (kind == Kind.SPEEDUP || kind == Kind.SPEEDUP_OVER_FASTEST)
        && flatIdeal
        && x.panels.isEmpty()
        && lowest() > 0
        && highest() > 30 * lowest();
  }

  /** Returns the top of the highest error bar, clipping very wide intervals of speed. */
  double highest() {
    return points()
        .mapToDouble(p -> kind == Kind.VALUES ? p.high : Math.min(p.high, 2 * p.y))
        .max()
        .orElse(1);
  }

  /** Returns the foot of the lowest error bar, likewise. */
  double lowest() {
    return points()
        .mapToDouble(p -> kind == Kind.VALUES ? p.low : Math.max(p.low, p.y / 2))
        .min()
        .orElse(0);
  }

  private Stream<Point> points() {
    return curves.stream().flatMap(curve -> curve.points.stream());
  }
}
