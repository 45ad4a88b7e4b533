package dev.simkit.experiments.internal.workload;

import dev.simkit.api.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The jars and folders that hold a user's own scenarios. */
public final class UserClasspath {
  private UserClasspath() {}

  /** Reads class paths as {@code java} does, and refuses an entry that cannot be used. */
  public static List<Path> parse(List<String> lists) {
    return lists.stream()
        .flatMap(list -> Stream.of(list.split(Pattern.quote(File.pathSeparator))))
        .filter(entry -> !entry.isEmpty())
        .flatMap(UserClasspath::expand)
        .toList();
  }

  /** Lets this thread, and those that it starts, find scenarios there. */
  public static void install(List<Path> entries) {
    Thread thread = Thread.currentThread();
    URL[] urls = entries.stream().map(UserClasspath::url).toArray(URL[]::new);
    thread.setContextClassLoader(new URLClassLoader(urls, thread.getContextClassLoader()));
    Scenarios.requireDistinctNames();
  }

  /** As for {@code java}, {@code lib/*} stands for the jars in a folder. */
  private static Stream<Path> expand(String entry) {
    File file = new File(entry);
    File[] jars =
        file.getName().equals("*")
            ? file.getAbsoluteFile()
                .getParentFile()
                .listFiles((folder, name) -> name.endsWith(".jar"))
            : null;
    return (jars == null ? Stream.of(file) : Stream.of(jars).sorted()).map(UserClasspath::checked);
  }

  private static Path checked(File file) {
    if (!file.exists()) {
      throw new InputException("--classpath: there is no file or folder '" + file + "'");
    }
    try {
      if (!file.isDirectory()) {
        new JarFile(file).close();
      }
      return file.toPath();
    } catch (IOException e) {
      throw new InputException(
          "--classpath: '" + file + "' is neither a readable jar nor a folder of classes", e);
    }
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
