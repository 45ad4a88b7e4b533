package dev.simkit.experiments.internal.compare;

import dev.simkit.experiments.internal.output.Templates;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The self-contained {@code report.html}. Its template escapes everything that it is given. */
final class ComparisonPage {
  private final ComparisonData data;
  private final List<Map<String, Object>> sections = new ArrayList<>();

  ComparisonPage(ComparisonData data) {
    this.data = data;
  }

  void add(List<WorkloadResults> workloads, List<Map<String, Object>> figures) {
    sections.add(
        Map.of(
            "scenario", workloads.get(0).first().scenario(),
            "workloads", workloads.stream().map(this::workload).toList(),
            "figures", figures));
  }

  String html() {
    ComparisonData.Method method = data.method();
    StringJoiner settings = new StringJoiner(", ").setEmptyValue("the scenarios' defaults");
    method.settings().forEach((key, value) -> settings.add(key + "=" + value));
    if (!method.warmUp().isEmpty()) {
      settings.add("statistics after " + method.warmUp());
    }
    return Templates.fill(
        "report",
        Map.of(
            "title", "Kernels compared",
            "started", data.started(),
            "machine", data.machine().describe(),
            "problems", data.problems(),
            "warnings", data.warnings(),
            "sections", sections,
            "method", method.timing().describe(),
            "settings", settings.toString()));
  }

  private Map<String, Object> workload(WorkloadResults workload) {
    ComparisonTables tables = new ComparisonTables(data, workload);
    return Map.of(
        "subtitle", data.method().varied().isEmpty() ? List.of() : List.of(workload.title()),
        "length", tables.length(),
        "verdict", tables.verdict(),
        "style", tables.agrees() ? "good" : "bad",
        "speeds", Templates.table(tables.speeds()),
        "notes", tables.notes(),
        "statistics",
            Stream.concat(tables.timeShares().stream(), tables.statistics().stream())
                .map(Templates::table)
                .toList());
  }
}
