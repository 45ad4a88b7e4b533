package dev.simkit.benchmarks.internal.report;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.function.Consumer;

/** Tells whether text can be drawn: a headless JDK on a bare server often has no fonts. */
public final class Fonts {
  private Fonts() {}

  /** Returns whether text can be drawn, and warns that a report will have no plots if not. */
  public static boolean available(Consumer<String> warnings) {
    boolean available = available();
    if (!available) {
      warnings.accept(
          "no plots, as this JDK has no fonts: install a full (not headless) JDK and a font, then"
              + " run 'simkit report' on the folder");
    }
    return available;
  }

  /** Tries to measure a letter. */
  public static boolean available() {
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      return font.getStringBounds("x", new FontRenderContext(null, true, false)).getWidth() > 0;
    } catch (LinkageError | InternalError | RuntimeException noFontSystem) {
      return false;
    }
  }
}
