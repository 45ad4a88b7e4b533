package dev.simkit.benchmarks.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.suite.MadeUpTestbed;
import dev.simkit.benchmarks.internal.suite.Suite;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.experiments.internal.compare.MadeUpComparisons;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.plot.Drawing;
import dev.simkit.experiments.internal.plot.Picture;
import dev.simkit.experiments.internal.plot.PlotChart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class EvaluationTest {
  private final List<Picture> figures = new ArrayList<>();

  private String write(SuiteData data) {
    Document.FigureWriter collector =
        (figure, file) -> {
          figures.add(figure);
          return new byte[0];
        };
    Document document = new Document("Results", Optional.of(collector));
    new Evaluation(data).write(document);
    return document.markdown();
  }

  @Test
  void figuresStandBesideThePapersAndVerdictsCountTheirRounds() {
    String text = write(new MadeUpTestbed(true, 0).measure(MadeUpTestbed.origin(2, 2)));
    // Four million events take a second on the splay tree, and half that on the calendar queue.
    assertThat(text)
        .contains("| wnet-1 | 5s | 250 (11,500) | 125 | 1.00 (253) | 15.0 (11) |")
        .contains("| holds | 2/2 |", "| It needs 16 cores. | not tested here | - |")
        .contains("Runs are shortened", "until its JIT compiler was quiet")
        .doesNotContain("NaN", "INCOMPLETE", "QUICK");
  }

  @Test
  void everyTableWithASpeedupOverTheSplayTreeHasThatOverTheFastestOnOneThread() {
    String text = write(new MadeUpTestbed(true, 0).measure(MadeUpTestbed.origin(2, 2)));
    assertThat(text.lines().filter(line -> line.startsWith("|") && line.contains("| M events/s")))
        .hasSizeGreaterThan(10)
        .allMatch(headings -> headings.contains("| vs splay tree | vs fastest 1 thread |"));
    // Two threads of WaiKit are 1.5 * 2^0.3 times the splay tree, and the calendar queue twice.
    assertThat(text).contains("| WaiKit | 2 | 7.39 | 1.85 | 0.923 | 1.23 |");
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void aSuiteThatWasStoppedAnywhereIsWrittenUpAsIncomplete() {
    List<SuiteData> stages = new ArrayList<>();
    SuiteData none = SuiteData.begin(MadeUpTestbed.origin(2, 1));
    stages.add(none);
    new Suite(new MadeUpTestbed(true, 0), none).run((line, soFar) -> stages.add(soFar));
    for (int stage = 0; stage < stages.size(); stage += 41) {
      assertThat(write(stages.get(stage))).contains("INCOMPLETE").doesNotContain("NaN");
    }
  }

  @Test
  void plotsFromSixtyFourCoresStayReadable() {
    write(new MadeUpTestbed(true, 0).measure(MadeUpTestbed.origin(64, 1)));
    assertThat(figures).hasSize(10);
    for (Drawing chart : figures.stream().flatMap(figure -> figure.charts().stream()).toList()) {
      assertThat(chart.getWidth()).isLessThan(1600);
      if (chart instanceof PlotChart plot) {
        assertThat(plot.getSeriesMap().values().stream().filter(series -> series.isShowInLegend()))
            .as(plot.getTitle())
            .hasSizeBetween(2, 8);
      }
    }
  }

  @Test
  void namesStayTextInMarkdown() {
    Document document = new Document("Results", Optional.empty());
    document.paragraph("`code` and " + MadeUpComparisons.HOSTILE + " ![x](y)");
    document.table("Names.", new Table(List.of("Name"), 1, List.of(List.of("a|b\n# c"))));
    assertThat(document.markdown())
        .contains("`code` and", "\\<script\\>", "!\\[x\\](y)", "| a\\|b # c |");
  }
}
