package dev.simkit.experiments.internal.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.Templates;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Charts one above another, as an image with a caption. */
public record Picture(String title, String caption, List<Drawing> charts) {
  private static final int PNG_SCALE = 2;
  private static final Pattern SPARE_DIGITS = Pattern.compile("(\\.\\d\\d)\\d+");

  /** Writes it as NAME.svg and NAME.png, and returns it as a page's template takes it. */
  public Map<String, Object> save(OutputFolder folder, String name) {
    byte[] svg = svg();
    AtomicFile.write(folder.file(name + ".svg"), svg);
    AtomicFile.write(folder.file(name + ".png"), png());
    return Templates.figure(title, svg, caption + " Also saved as " + name + ".svg and .png.");
  }

  /** Draws it as SVG, to a hundredth of a pixel. */
  public byte[] svg() {
    VectorGraphics2D graphics = new VectorGraphics2D();
    paint(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new SVGProcessor()
          .getDocument(graphics.getCommands(), new PageSize(0, 0, width(), height()))
          .writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return SPARE_DIGITS
        .matcher(bytes.toString(StandardCharsets.UTF_8))
        .replaceAll("$1")
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Draws it as PNG, at twice its size. */
  private byte[] png() {
    BufferedImage image =
        new BufferedImage(PNG_SCALE * width(), PNG_SCALE * height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    paint(graphics);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // ImageIO's default cache is a file, which it refuses to make after Ctrl-C.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void paint(Graphics2D graphics) {
    int width = width();
    for (Drawing chart : charts) {
      chart.paint(graphics, width, chart.getHeight());
      graphics.translate(0, chart.getHeight());
    }
  }

  private int width() {
    return charts.stream().mapToInt(Drawing::getWidth).max().orElseThrow();
  }

  private int height() {
    return charts.stream().mapToInt(Drawing::getHeight).sum();
  }
}
