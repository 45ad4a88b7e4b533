package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.findings.Finding;
import dev.simkit.benchmarks.internal.findings.FindingResult;
import dev.simkit.benchmarks.internal.findings.Paper;
import dev.simkit.benchmarks.internal.findings.Verdict;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.experiments.internal.output.Table;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict on each finding of the papers. */
final class FindingSection {
  private final SuiteData data;
  private final List<Paper> papers = Paper.all();
  private final Map<Finding, FindingResult> outcomes = new HashMap<>();

  FindingSection(SuiteData data) {
    this.data = data;
  }

  String tally() {
    List<Verdict> verdicts =
        papers.stream()
            .flatMap(paper -> paper.findings().stream())
            .map(f -> outcome(f).verdict())
            .map(verdict -> verdict == Verdict.TOO_FEW_CORES ? Verdict.NOT_MEASURED : verdict)
            .toList();
    return Stream.of(Verdict.values())
        .filter(verdicts::contains)
        .map(verdict -> counted(verdict, Collections.frequency(verdicts, verdict)))
        .collect(
            Collectors.joining(", ", "Of " + verdicts.size() + " findings of the papers, ", "."));
  }

  void write(Document out) {
    out.heading("The papers' findings");
    out.paragraph(
        "Each finding is paraphrased, and its verdict is computed from the medians above by the test"
            + " beside it. The tests and their margins are ours. \"Rounds\" counts the rounds in"
            + " which it holds on their own; unless three quarters agree with the medians, it is noise."
            + " A test needs the algorithm as published, traffic, and enough cores to fail or succeed. The kernels and models here are new ones, on other hardware, so a"
            + " finding that does not hold here may well have held there.");
    List<String> headings = List.of("Finding", "Test", "Measured", "Verdict", "Rounds");
    for (Paper paper : papers) {
      out.table(
          paper.name() + ", \"" + paper.title() + "\".",
          new Table(headings, 4, paper.findings().stream().map(this::row).toList()));
    }
    out.paragraph(
        "The suite does not test what the papers say of the effort of partitioning by hand, of"
            + " unbalanced partitions, of logging to disk, or of the network between machines.");
  }

  private List<String> row(Finding finding) {
    FindingResult outcome = outcome(finding);
    List<Verdict> rounds = finding.judgeEachRound(data);
    boolean judged = outcome.isDecided() || outcome.verdict() == Verdict.TOO_NOISY;
    return List.of(
        finding.claim(),
        finding.criterion(),
        outcome.figures(),
        words(outcome.verdict()),
        judged && rounds.size() > 1
            ? Collections.frequency(rounds, Verdict.HOLDS) + "/" + rounds.size()
            : "-");
  }

  private FindingResult outcome(Finding finding) {
    return outcomes.computeIfAbsent(finding, each -> each.judge(data));
  }

  private String counted(Verdict verdict, int count) {
    String words = words(verdict);
    return count
        + " "
        + (verdict == Verdict.NOT_MEASURED
            ? (count == 1 ? "is " : "are ") + words
            : count == 1 ? words : words.replace("holds", "hold").replace("does", "do"));
  }

  private String words(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> "holds";
      case DOES_NOT_HOLD -> "does not hold";
      case TOO_NOISY -> "cannot be told from noise";
      case TOO_FEW_CORES, NOT_MEASURED -> "not tested here";
    };
  }
}
