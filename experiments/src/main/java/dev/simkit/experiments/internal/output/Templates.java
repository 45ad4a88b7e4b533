package dev.simkit.experiments.internal.output;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fills in the HTML templates, which escape everything that they are given and fetch nothing. */
public final class Templates {
  private static final String FOLDER = "dev/simkit/experiments/internal/output/";

  private Templates() {}

  public static String fill(String template, Map<String, ?> values) {
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory() {
      @Override
      public void encode(String value, Writer writer) {
        super.encode(Text.escaped(value), writer);
      }
    }.compile(FOLDER + template + ".mustache").execute(html, values);
    return html.toString();
  }

  public static Map<String, Object> figure(String title, byte[] svg, String caption) {
    return Map.of("alt", title, "svg", Base64.getEncoder().encodeToString(svg), "caption", caption);
  }

  public static Map<String, Object> table(Table table) {
    return Map.of(
        "prose",
        table.textColumns() > 1,
        "headings",
        cells(table, table.headings()),
        "rows",
        table.rows().stream().map(row -> Map.of("cells", cells(table, row))).toList());
  }

  private static List<Map<String, Object>> cells(Table table, List<String> row) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> Map.<String, Object>of("text", row.get(i), "words", i < table.textColumns()))
        .toList();
  }
}
