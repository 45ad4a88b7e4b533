package dev.simkit.benchmarks.internal.report;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.run.Text;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The self-contained {@code report.html}. Its template escapes everything that it is given. */
final class Page {
  private final Study study;
  private final List<Map<String, Object>> sections = new ArrayList<>();

  /** A plot, drawn. */
  record Figure(Plot plot, String fileName, String base64Svg) {
    static Figure of(Plot plot, String fileName, byte[] svg) {
      return new Figure(plot, fileName, Base64.getEncoder().encodeToString(svg));
    }
  }

  Page(Study study) {
    this.study = study;
  }

  /** Adds the tables and plots of one scenario. */
  void add(List<Heat> heats, List<Figure> figures) {
    sections.add(
        Map.of(
            "scenario", heats.get(0).first().scenario(),
            "heats", heats.stream().map(this::heat).toList(),
            "figures", figures.stream().map(Page::figure).toList()));
  }

  String html() {
    Study.Method method = study.method();
    StringJoiner settings = new StringJoiner(", ").setEmptyValue("the scenarios' defaults");
    method.settings().forEach((key, value) -> settings.add(key + "=" + value));
    if (!method.warmUp().isEmpty()) {
      settings.add("statistics after " + method.warmUp());
    }
    Map<String, Object> page =
        Map.of(
            "title",
            "kernels compared",
            "started",
            study.started(),
            "machine",
            study.machine().describe(),
            "problems",
            Tables.problems(study),
            "sections",
            sections,
            "repeats",
            Text.count(method.repeats(), "time"),
            "jvmWarmUp",
            Text.figure(method.jvmWarmUpSeconds()),
            "settings",
            settings.toString());
    return Templates.fill("report", page);
  }

  private Map<String, Object> heat(Heat heat) {
    return Map.of(
        "subtitle", study.method().varied().isEmpty() ? List.of() : List.of(heat.title()),
        "workload", Tables.workload(heat),
        "verdict", Tables.verdict(heat),
        "mood", heat.agrees() ? "good" : "bad",
        "speeds", Templates.table(Tables.speeds(heat)),
        "notes", Tables.notes(heat, study.machine()),
        "statistics", Tables.statistics(heat.results()).stream().map(Templates::table).toList());
  }

  private static Map<String, Object> figure(Figure figure) {
    return Map.of(
        "title", figure.plot().title(),
        "caption", figure.plot().kind().caption(),
        "file", figure.fileName(),
        "svg", figure.base64Svg());
  }
}
