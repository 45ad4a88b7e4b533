package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.BarChart.Bar;
import dev.simkit.experiments.internal.plot.BarChart.Segment;
import dev.simkit.experiments.internal.timing.Activity;
import dev.simkit.experiments.internal.timing.TimeProfile;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where each configuration's time went, as a stacked bar. */
public final class TimeBars {
  private TimeBars() {}

  /** Draws the profiles of one scenario. */
  public static Picture of(List<TimeProfile> profiles, String varied) {
    List<Bar> bars = new ArrayList<>();
    for (TimeProfile profile : profiles) {
      List<Segment> segments =
          Stream.of(Activity.values())
              .map(each -> new Segment(each.title(), colour(each), 100 * profile.share(each)))
              .toList();
      String group = varied.isEmpty() ? "" : varied + "=" + profile.value();
      String label = profile.label() + ", " + Text.count(profile.threads(), "thread");
      bars.add(new Bar(group, label, segments, 0, 0, ""));
    }
    String title = profiles.get(0).scenario() + ": where the time went";
    return new Picture(
        title,
        "From samples of extra runs, which were not timed. A thread that a kernel has set aside counts as idle.",
        List.of(
            new BarChart(
                title, Plot.Axis.toScale("Share of the threads' time (%)", 0, 100), 0, bars)));
  }

  private static Color colour(Activity activity) {
    return switch (activity) {
      case USEFUL -> new Color(0x117733);
      case UNDONE -> new Color(0xCC3311);
      case SAVING -> new Color(0xDDCC77);
      case SYNCHRONISATION -> new Color(0x332288);
      case IDLE -> new Color(0xCCCCCC);
    };
  }
}
