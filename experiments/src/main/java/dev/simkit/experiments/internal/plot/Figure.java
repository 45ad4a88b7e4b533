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
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * One picture: a plot, or several one above another. A speedup over the splay tree flatters every
 * kernel that has a better event list, so it is never drawn without the speedup over the fastest
 * configuration on one thread.
 */
public record Figure(Plot.Kind kind, List<Plot> plots) {
  private static final int PNG_SCALE = 2;
  private static final Pattern SPARE_DIGITS = Pattern.compile("(\\.\\d\\d)\\d+");

  public static Figure of(Plot plot) {
    return new Figure(plot.kind(), List.of(plot));
  }

  /** Returns the figure of a kind, if there is a plot for it among some of one subject. */
  public static Optional<Figure> of(Plot.Kind kind, List<Plot> plots) {
    boolean withFastest =
        kind == Plot.Kind.SPEEDUP
            || (kind == Plot.Kind.PREDICTED_SPEEDUP
                && plots.stream().anyMatch(plot -> plot.kind() == kind));
    List<Plot> shown =
        plots.stream()
            .filter(
                plot ->
                    plot.kind() == Plot.Kind.SPEEDUP_OVER_FASTEST
                        ? withFastest
                        : plot.kind() == kind)
            .toList();
    return shown.isEmpty() ? Optional.empty() : Optional.of(new Figure(kind, shown));
  }

  /** Returns the figures that show all the plots of one subject. */
  public static List<Figure> all(List<Plot> plots) {
    return Stream.of(Plot.Kind.values()).flatMap(kind -> of(kind, plots).stream()).toList();
  }

  public String title() {
    return plots.stream().map(Plot::title).collect(Collectors.joining("; "));
  }

  public String caption() {
    return plots.stream().map(plot -> plot.kind().caption()).collect(Collectors.joining(" "));
  }

  /** Writes it as NAME.svg and NAME.png, and returns it as a page's template takes it. */
  public Map<String, Object> save(OutputFolder folder, String name) {
    byte[] svg = svg();
    AtomicFile.write(folder.file(name + ".svg"), svg);
    AtomicFile.write(folder.file(name + ".png"), png());
    return Templates.figure(title(), svg, caption() + " Also saved as " + name + ".svg and .png.");
  }

  /** Draws it as SVG, to a hundredth of a pixel. */
  public byte[] svg() {
    List<PlotChart> charts = charts();
    VectorGraphics2D graphics = new VectorGraphics2D();
    paint(charts, graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new SVGProcessor()
          .getDocument(graphics.getCommands(), new PageSize(0, 0, width(charts), height(charts)))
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
    List<PlotChart> charts = charts();
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * width(charts), PNG_SCALE * height(charts), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    paint(charts, graphics);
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

  private List<PlotChart> charts() {
    return plots.stream().map(PlotChart::new).toList();
  }

  private static void paint(List<PlotChart> charts, Graphics2D graphics) {
    int width = width(charts);
    for (PlotChart chart : charts) {
      chart.paint(graphics, width, chart.getHeight());
      graphics.translate(0, chart.getHeight());
    }
  }

  private static int width(List<PlotChart> charts) {
    return charts.stream().mapToInt(PlotChart::getWidth).max().orElseThrow();
  }

  private static int height(List<PlotChart> charts) {
    return charts.stream().mapToInt(PlotChart::getHeight).sum();
  }
}
