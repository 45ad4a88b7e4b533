package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.report.Templates;
import dev.simkit.benchmarks.internal.run.Table;
import dev.simkit.benchmarks.internal.run.Text;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * An article, written as Markdown and as one self-contained page of HTML. Words between backquotes
 * are code; all else stays text in both forms, whatever it holds.
 */
final class Document {
  private static final Pattern MARKUP = Pattern.compile("[\\\\<>\\[\\]*_|`&]");

  private final String title;
  private final Optional<Illustrator> illustrator;
  private final List<String> markdown = new ArrayList<>();
  private final List<Map<String, Object>> html = new ArrayList<>();
  private int figures;
  private int tables;

  /** Draws and stores plots. */
  @FunctionalInterface
  interface Illustrator {
    /** Returns the SVG that it has stored under a path within the folder. */
    byte[] draw(Plot plot, String path);
  }

  /** Starts one, which has no figures if nothing can draw them. */
  Document(String title, Optional<Illustrator> illustrator) {
    this.title = title;
    this.illustrator = illustrator;
    markdown.add("# " + title);
  }

  void heading(String text) {
    markdown.add("## " + escape(text));
    html.add(Map.of("heading", text));
  }

  /** Adds something that no reader must miss. */
  void alert(String text) {
    markdown.add("> **" + escape(text).strip() + "**");
    html.add(Map.of("alert", text));
  }

  void paragraph(String text) {
    StringBuilder line = new StringBuilder();
    List<Map<String, Object>> spans = new ArrayList<>();
    for (String span : Text.oneLine(text).split("`", -1)) {
      boolean code = spans.size() % 2 == 1;
      if (!span.isEmpty()) {
        line.append(code ? "`" + span + "`" : escape(span));
      }
      spans.add(Map.of("text", span, "code", code));
    }
    markdown.add(line.toString());
    html.add(Map.of("paragraph", Map.of("spans", spans)));
  }

  /** Adds a line that leads to a file nearby. The page only names it, as it may be read alone. */
  void link(String path, String what) {
    markdown.add("- [" + path + "](" + path + "): " + what);
    html.add(
        Map.of(
            "paragraph",
            Map.of(
                "spans",
                List.of(
                    Map.of("text", path, "code", true),
                    Map.of("text", ": " + what, "code", false)))));
  }

  /** Adds a numbered table under its caption, unless it has no rows. */
  void table(String caption, Table table) {
    if (table.rows().isEmpty()) {
      return;
    }
    paragraph("Table " + ++tables + ". " + caption);
    List<List<String>> rows = table.rows().stream().map(Document::escape).toList();
    Table escaped = new Table(escape(table.headings()), table.textColumns(), rows);
    markdown.add(String.join("\n", escaped.markdown()).replaceAll(" {2,}", " "));
    html.add(Map.of("table", Templates.table(table)));
  }

  /** Adds a numbered figure above its caption. The name, which becomes its file's, must be ours. */
  void figure(String name, Plot plot, String caption) {
    if (illustrator.isEmpty()) {
      return;
    }
    String path = SuiteFolder.FIGURES + "/" + name + ".svg";
    byte[] svg = illustrator.get().draw(plot.relabelled(Names::brief), path);
    String numbered = "Figure " + ++figures + ". " + caption;
    markdown.add("![" + escape(plot.title()) + "](" + path + ")");
    markdown.add(escape(numbered));
    String encoded = Base64.getEncoder().encodeToString(svg);
    html.add(Map.of("figure", Map.of("alt", plot.title(), "svg", encoded, "caption", numbered)));
  }

  String markdown() {
    return String.join("\n\n", markdown) + "\n";
  }

  String html() {
    return Templates.fill("document", Map.of("title", title, "blocks", html));
  }

  private static List<String> escape(List<String> cells) {
    return cells.stream().map(Document::escape).toList();
  }

  private static String escape(String text) {
    return MARKUP.matcher(Text.oneLine(text)).replaceAll("\\\\$0");
  }
}
