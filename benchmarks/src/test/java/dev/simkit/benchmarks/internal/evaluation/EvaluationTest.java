package dev.simkit.benchmarks.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.compare.Studies;
import dev.simkit.benchmarks.internal.plot.Drawing;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.run.Table;
import dev.simkit.benchmarks.internal.suite.MadeUpLaboratory;
import dev.simkit.benchmarks.internal.suite.Suite;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  private final List<Plot> plots = new ArrayList<>();

  private String write(SuiteData data) {
    Document.Illustrator collector =
        (plot, path) -> {
          plots.add(plot);
          return new byte[0];
        };
    Document document = new Document("Results", Optional.of(collector));
    new Evaluation(data).write(document);
    return document.markdown();
  }

  @Test
  void figuresStandBesideThePapersAndVerdictsCountTheirRounds() {
    String text = write(new MadeUpLaboratory(true, 0).measure(MadeUpLaboratory.origin(2, 2)));
    // Four million events take a second on the splay tree, and half that on the calendar queue.
    assertThat(text)
        .contains("| wnet-1 | 400ms | 250 (11,500) | 125 | 1.00 (253) | 15.0 (11) |")
        .contains("| holds | 2/2 |", "| It needs 16 cores. | cannot be tested on 2 cores | - |")
        .contains("Runs are shortened", "run events for 3 s")
        .doesNotContain("NaN", "INCOMPLETE", "QUICK");
  }

  @Test
  void aSuiteThatWasStoppedAnywhereIsWrittenUpAsIncomplete() {
    List<SuiteData> stages = new ArrayList<>();
    SuiteData none = SuiteData.begin(MadeUpLaboratory.origin(2, 1));
    stages.add(none);
    new Suite(new MadeUpLaboratory(true, 0), none).run((line, soFar) -> stages.add(soFar));
    for (int stage = 0; stage < stages.size(); stage += 41) {
      assertThat(write(stages.get(stage))).contains("INCOMPLETE").doesNotContain("NaN");
    }
  }

  @Test
  void plotsFromSixtyFourCoresStayReadable() {
    write(new MadeUpLaboratory(true, 0).measure(MadeUpLaboratory.origin(64, 1)));
    assertThat(plots).hasSize(22);
    for (Plot plot : plots) {
      Drawing drawing = new Drawing(plot);
      assertThat(drawing.getWidth()).as(plot.title()).isLessThan(1600);
      assertThat(drawing.getSeriesMap().values().stream().filter(series -> series.isShowInLegend()))
          .as(plot.title())
          .hasSizeBetween(2, 8);
    }
  }

  @Test
  void namesStayTextInMarkdown() {
    Document document = new Document("Results", Optional.empty());
    document.paragraph("`code` and " + Studies.HOSTILE + " ![x](y)");
    document.table("Names.", new Table(List.of("Name"), 1, List.of(List.of("a|b\n# c"))));
    assertThat(document.markdown())
        .contains("`code` and", "\\<script\\>", "!\\[x\\](y)", "| a\\|b # c |");
  }
}
