package dev.simkit.benchmarks.internal.plot;

import dev.simkit.benchmarks.internal.run.Text;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder.VectorGraphicsFormat;
import org.knowm.xchart.internal.chartpart.Chart;

/** The lettering and the file formats that all our charts share. */
public final class Charts {
  private static final int PNG_SCALE = 2;
  private static final Pattern SPARE_DIGITS = Pattern.compile("(\\.\\d\\d)\\d+");

  private Charts() {}

  /** Returns a chart as SVG, to a hundredth of a pixel. */
  public static byte[] svg(Chart<?, ?> chart) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    VectorGraphicsEncoder.saveVectorGraphic(chart, bytes, VectorGraphicsFormat.SVG);
    String text = bytes.toString(StandardCharsets.UTF_8);
    return SPARE_DIGITS.matcher(text).replaceAll("$1").getBytes(StandardCharsets.UTF_8);
  }

  /** Returns a chart as PNG, at twice its size. */
  public static byte[] png(Chart<?, ?> chart) throws IOException {
    int width = chart.getWidth();
    int height = chart.getHeight();
    BufferedImage image =
        new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    chart.paint(graphics, width, height);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // ImageIO's default cache is a file, which it refuses to make after Ctrl-C.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }

  /** Returns the typeface in a style and size. */
  public static Font font(int style, int size) {
    return new Font(Font.SANS_SERIF, style, size);
  }

  /** Returns a name as one line that is not empty, and has at most so many characters. */
  public static String shorten(String text, int length) {
    String line = text.isBlank() ? "?" : Text.oneLine(text);
    return line.length() <= length ? line : line.substring(0, length - 3) + "...";
  }
}
