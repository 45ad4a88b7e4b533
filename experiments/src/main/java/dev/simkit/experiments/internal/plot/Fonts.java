package dev.simkit.experiments.internal.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.function.Consumer;

/** Tells whether text can be drawn: a headless JDK on a bare server often has no fonts. */
public final class Fonts {
  private Fonts() {}

  /** Returns whether text can be drawn. If not, it warns, and ends the warning with some advice. */
  public static boolean available(Consumer<String> warnings, String advice) {
    boolean available = canMeasureALetter();
    if (!available) {
      warnings.accept(
          "no plots, as this JDK has no fonts: install a full (not headless) JDK and a font"
              + advice);
    }
    return available;
  }

  static Font font(int style, int size) {
    return new Font(Font.SANS_SERIF, style, size);
  }

  private static boolean canMeasureALetter() {
    try {
      return font(Font.PLAIN, 12)
              .getStringBounds("x", new FontRenderContext(null, true, false))
              .getWidth()
          > 0;
    } catch (LinkageError | InternalError | RuntimeException noFontSystem) {
      return false;
    }
  }
}
