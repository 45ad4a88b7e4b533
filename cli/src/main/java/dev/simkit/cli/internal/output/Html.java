package dev.simkit.cli.internal.output;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringWriter;
import java.util.Base64;
import java.util.Map;

/** Fills in the templates of pages, which escape all that they are given and fetch nothing. */
public final class Html {
  private Html() {}

  /** Returns the page of the template with this name. */
  public static String page(String template, Map<String, ?> values) {
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory("dev/simkit/cli/internal/output")
        .compile(template + ".mustache")
        .execute(html, values);
    return html.toString();
  }

  /** Returns a chart as the templates take it. */
  public static Map<String, Object> figure(String title, byte[] svg) {
    return Map.of("title", title, "svg", Base64.getEncoder().encodeToString(svg));
  }
}
