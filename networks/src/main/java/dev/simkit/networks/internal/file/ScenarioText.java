package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.text.internal.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's scenario file before it is parsed. Files of every format have the same ending, so the
 * key {@code format} tells whose it is.
 *
 * @param name the file's name without its ending
 */
public record ScenarioText(String name, TextFile text) {
  public static final String ATM = "simkit-atm";
  public static final String IP = "simkit-ip";

  private static final List<String> FORMATS = List.of(ATM, IP);
  private static final Pattern YAML_NAME = Pattern.compile("(?i)\\.ya?ml(\\.txt)?$");

  /** The key as nearly every file writes it. Finding it so saves parsing a large file twice. */
  private static final Pattern PLAIN_FORMAT =
      Pattern.compile("(?m)^format: +(" + String.join("|", FORMATS) + ")(?!\\S)");

  /**
   * Returns a file whose name ends in {@code .yaml} or {@code .yml}, if it has this format.
   *
   * @throws InputException if it has such a name but none of the formats
   */
  public static Optional<ScenarioText> read(Path file, String format) {
    String fileName = String.valueOf(file.getFileName());
    Matcher ending = YAML_NAME.matcher(fileName);
    if (!ending.find()) {
      return Optional.empty();
    }
    TextFile text = TextFile.read(file, ScenarioFile.MAX_BYTES);
    return formatOf(text).equals(format)
        ? Optional.of(new ScenarioText(fileName.substring(0, ending.start()), text))
        : Optional.empty();
  }

  /** Returns a file from a folder, such as {@code /dev/simkit/atm/}, of a class's jar. */
  public static TextFile builtIn(Class<?> owner, String folder, String file) {
    try (InputStream in = owner.getResourceAsStream(folder + file)) {
      return TextFile.decode(file, Objects.requireNonNull(in, file).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String formatOf(TextFile text) {
    Matcher plain = PLAIN_FORMAT.matcher(text.text());
    if (plain.find()) {
      return plain.group(1);
    }
    YamlValue root = YamlTree.parse(text);
    if (!(root instanceof YamlValue.Mapping document) || document.get("format").isEmpty()) {
      throw root.error(
          "a scenario file needs the lines 'format: %s' and 'version: 2'; for an IP network, the format is %s"
              .formatted(ATM, IP));
    }
    return new ItemFields("scenario", document.position(), List.of(document), 0)
        .choice("format", FORMATS);
  }
}
