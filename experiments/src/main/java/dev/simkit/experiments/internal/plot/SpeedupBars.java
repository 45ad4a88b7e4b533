package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.BarChart.Bar;
import dev.simkit.experiments.internal.plot.BarChart.Segment;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.Interval;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** For each workload, some configurations' speeds over the fastest on one thread, as bars. */
public final class SpeedupBars {
  private SpeedupBars() {}

  /** Draws those that a function picks. A variant of a kernel has a paler shade of its colour. */
  public static Picture of(
      String title,
      List<WorkloadResults> workloads,
      Function<WorkloadResults, List<ConfigurationResults>> picked) {
    List<Bar> bars = new ArrayList<>();
    for (WorkloadResults workload : workloads) {
      for (ConfigurationResults result : picked.apply(workload)) {
        workload
            .overFastestOnOneThread(result)
            .ifPresent(speedup -> bars.add(bar(workload.title(), result, speedup)));
      }
    }
    double longest = bars.stream().mapToDouble(Bar::length).max().orElse(1);
    Plot.Axis axis =
        Plot.Axis.toScale("Times the fastest on 1 thread", 0, 1.1 * Math.max(1, longest));
    return new Picture(
        title,
        "A bar that passes the grey line gains from its threads. Black lines are 95% intervals.",
        List.of(new BarChart(title, axis, 1, bars)));
  }

  private static Bar bar(String workload, ConfigurationResults result, Interval speedup) {
    Color colour = CurveStyle.of(result.first().kernel(), 0).colour();
    Segment segment =
        new Segment(
            result.label(),
            result.first().options().isEmpty() ? colour : paler(colour),
            speedup.median());
    return new Bar(
        workload,
        "",
        List.of(segment),
        speedup.low(),
        speedup.high(),
        Text.format("%.2f", speedup.median()));
  }

  private static Color paler(Color colour) {
    return new Color(
        (colour.getRed() + 255) / 2, (colour.getGreen() + 255) / 2, (colour.getBlue() + 255) / 2);
  }
}
