package dev.simkit.experiments.internal.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One picture: a plot, or several one above another. A speedup over the splay tree flatters every
 * kernel that has a better event list, so it is never drawn without the speedup over the fastest
 * configuration on one thread.
 */
public record Figure(Plot.Kind kind, List<Plot> plots) {

  public static Figure of(Plot plot) {
    return new Figure(plot.kind(), List.of(plot));
  }

  /** Returns the figure of a kind, if there is a plot for it among some of one subject. */
  public static Optional<Figure> of(Plot.Kind kind, List<Plot> plots) {
    boolean withFastest =
        kind == Plot.Kind.SPEEDUP
            || (kind == Plot.Kind.PREDICTED_SPEEDUP
                && plots.stream().anyMatch(plot -> plot.kind() == kind));
    List<Plot> shown =
        plots.stream()
            .filter(
                plot ->
                    plot.kind() == Plot.Kind.SPEEDUP_OVER_FASTEST
                        ? withFastest
                        : plot.kind() == kind)
            .toList();
    return shown.isEmpty() ? Optional.empty() : Optional.of(new Figure(kind, shown));
  }

  /** Returns the figures that show all the plots of one subject. */
  public static List<Figure> all(List<Plot> plots) {
    return Stream.of(Plot.Kind.values()).flatMap(kind -> of(kind, plots).stream()).toList();
  }

  public String title() {
    return plots.stream().map(Plot::title).collect(Collectors.joining("; "));
  }

  public String caption() {
    return plots.stream().map(plot -> plot.kind().caption()).collect(Collectors.joining(" "));
  }

  public Picture picture() {
    return new Picture(title(), caption(), plots.stream().<Drawing>map(PlotChart::new).toList());
  }
}
