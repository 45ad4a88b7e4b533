package dev.simkit.experiments.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.simkit.api.InputException;
import dev.simkit.kernels.internal.io.AtomicFile;
import dev.simkit.kernels.internal.io.WriterLock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A folder that a command writes. The command may replace its own earlier output, but never a file
 * of somebody else's, and it touches no file with a name that it does not write. Names are given as
 * a regular expression, for paths within the folder or one of its subfolders.
 */
public final class OutputFolder {
  /** The remedy for an output that holds another run. */
  public static final String OVERWRITE = "give --overwrite to replace it";

  /** The share of a folder that is all of it. */
  public static final String WHOLE = "simkit";

  private final Path path;
  private final String author;
  private final List<String> subfolders;

  /**
   * Looks at nothing yet.
   *
   * @param author what its files come from, in words such as "an earlier comparison"
   */
  public OutputFolder(Path path, String author, String... subfolders) {
    this.path = path;
    this.author = author;
    this.subfolders = List.of(subfolders);
  }

  /** Makes a folder if need be, and locks it, or throws an {@link InputException}. */
  public static WriterLock lock(Path path) {
    return lock(path, WHOLE, Duration.ZERO);
  }

  /** Locks a named share of a folder's files, and waits so long for another writer. */
  public static WriterLock lock(Path path, String share, Duration patience) {
    try {
      return WriterLock.take(path, make(path).resolve("." + share + ".lock"), patience);
    } catch (IOException e) {
      throw new InputException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  /** Returns the refusal of a file or folder that holds other work, such as "another run". */
  public static InputException holds(Path output, String work) {
    return new InputException(
        "'%s' holds %s; choose another name, or %s".formatted(output, work, OVERWRITE));
  }

  private static Path make(Path path) throws IOException {
    return Files.isDirectory(path) ? path : Files.createDirectories(path);
  }

  /**
   * Makes or reuses the folder, and returns it.
   *
   * @param dataFile a file that must be writable
   * @param isOurs whether files with these names, if there are any, are the command's own
   * @throws InputException if a file of somebody else's is in the way, or nothing can be written
   */
  public OutputFolder claim(String dataFile, String names, BooleanSupplier isOurs) {
    try {
      make(path);
      List<Path> inTheWay = files(names);
      if (!inTheWay.isEmpty() && !isOurs.getAsBoolean()) {
        throw new InputException(
            "'%s' is not from %s, and would be overwritten; choose another folder"
                .formatted(inTheWay.get(0), author));
      }
      new AtomicFile(file(dataFile)).close();
      return this;
    } catch (IOException e) {
      throw new InputException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  /** Claims a folder that is ours if its data file is JSON that begins by naming a format. */
  public OutputFolder claim(String dataFile, String names, String format) {
    return claim(dataFile, names, () -> hasFormat(file(dataFile), format));
  }

  public Path file(String name) {
    return path.resolve(name);
  }

  /** Returns a file's place in a subfolder, which it makes if need be. */
  public Path file(String subfolder, String name) {
    try {
      return Files.createDirectories(file(subfolder)).resolve(name);
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(file(subfolder), e), e);
    }
  }

  /** Deletes the files of an earlier report. The folder must have been claimed. */
  public void remove(String names) {
    try {
      for (Path file : files(names)) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  private List<Path> files(String names) throws IOException {
    List<Path> found = new ArrayList<>();
    Pattern pattern = Pattern.compile(names);
    for (String prefix :
        Stream.concat(Stream.of(""), subfolders.stream().map(name -> name + "/")).toList()) {
      if (Files.isDirectory(file(prefix))) {
        try (Stream<Path> files = Files.list(file(prefix))) {
          files
              .filter(file -> pattern.matcher(prefix + file.getFileName()).matches())
              .sorted()
              .forEach(found::add);
        }
      }
    }
    return found;
  }

  private static boolean hasFormat(Path file, String format) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      json.nextToken();
      return "format".equals(json.nextFieldName()) && format.equals(json.nextTextValue());
    } catch (IOException notOurs) {
      return false;
    }
  }
}
