package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Templates;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Figure;
import dev.simkit.experiments.internal.plot.Picture;
import dev.simkit.experiments.internal.plot.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * An article, written as Markdown and as one self-contained page of HTML. Words between backquotes
 * are code; all else stays text in both forms, whatever it holds.
 */
final class Document {
  private static final Pattern MARKUP = Pattern.compile("[\\\\<>\\[\\]*_|`&]");

  private final String title;
  private final Optional<FigureWriter> writer;
  private final List<String> markdown = new ArrayList<>();
  private final List<Map<String, Object>> html = new ArrayList<>();
  private int figures;
  private int tables;

  /** Draws and stores figures. */
  @FunctionalInterface
  interface FigureWriter {
    /** Returns the SVG that it has stored under a name in the folder of figures. */
    byte[] draw(Picture picture, String file);
  }

  /** Starts one, which has no figures if nothing can draw them. */
  Document(String title, Optional<FigureWriter> writer) {
    this.title = title;
    this.writer = writer;
    markdown.add("# " + title);
  }

  void heading(String text) {
    markdown.add("## " + escape(text));
    html.add(Map.of("heading", text));
  }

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

  /**
   * Adds a numbered figure of one kind, if some plots have it, above its caption. The name, which
   * becomes its file's, must be ours.
   */
  void figure(String name, Plot.Kind kind, List<Plot> plots, String caption) {
    Figure.of(kind, plots.stream().map(plot -> plot.relabelled(SuiteTables::brief)).toList())
        .ifPresent(figure -> figure(name, figure::picture, caption));
  }

  /** Adds a numbered picture above its caption. It is not made if nothing can draw it. */
  void figure(String name, Supplier<Picture> maker, String caption) {
    if (writer.isEmpty()) {
      return;
    }
    Picture picture = maker.get();
    String file = name + ".svg";
    byte[] svg = writer.get().draw(picture, file);
    String numbered = "Figure " + ++figures + ". " + caption + " " + picture.caption();
    markdown.add("![" + escape(picture.title()) + "](" + SuiteFolder.FIGURES + "/" + file + ")");
    markdown.add(escape(numbered));
    html.add(Map.of("figure", Templates.figure(picture.title(), svg, numbered)));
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
