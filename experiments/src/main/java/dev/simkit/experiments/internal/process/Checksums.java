package dev.simkit.experiments.internal.process;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Hashing;
import dev.simkit.experiments.internal.output.Text;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Describes files by their contents alone, as their paths and dates may differ by host. */
public final class Checksums {
  private Checksums() {}

  /** Returns a value as it is, unless it names a file. */
  static String ofValue(String valueOrFile) {
    File file = new File(valueOrFile);
    return file.isFile()
        ? Text.format("a file of %d bytes with checksum %08x", file.length(), ofFile(file))
        : valueOrFile;
  }

  /** Sums up what is in some jars, but for their manifests, and the classes in some folders. */
  public static String ofCode(List<Path> classpath) {
    return HexFormat.of().toHexDigits(classpath.stream().mapToLong(Checksums::ofEntry).sum());
  }

  private static long ofEntry(Path entry) {
    try {
      return Files.isDirectory(entry) ? ofFolder(entry) : Files.exists(entry) ? ofJar(entry) : 0;
    } catch (ZipException e) {
      return 0; // The JVM ignores it too.
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(entry, e);
    }
  }

  private static long ofJar(Path path) throws IOException {
    try (ZipFile jar = new ZipFile(path.toFile())) {
      return jar.stream()
          .filter(item -> !item.isDirectory() && !item.getName().startsWith("META-INF/"))
          .mapToLong(item -> Hashing.extend(item.getCrc(), item.getName()))
          .sum();
    }
  }

  private static long ofFolder(Path path) throws IOException {
    Path folder = path.toRealPath();
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".class") && Files.isRegularFile(file))
          .mapToLong(
              file ->
                  Hashing.extend(
                      ofFile(file.toFile()),
                      folder.relativize(file).toString().replace(File.separatorChar, '/')))
          .sum();
    }
  }

  private static long ofFile(File file) {
    CRC32 sum = new CRC32();
    try (InputStream in = new CheckedInputStream(new FileInputStream(file), sum)) {
      in.transferTo(OutputStream.nullOutputStream());
      return sum.getValue();
    } catch (IOException e) {
      throw unreadable(file.toPath(), e);
    }
  }

  private static InputException unreadable(Path path, Exception e) {
    return new InputException("cannot read '" + path + "': " + e.getMessage(), e);
  }
}
