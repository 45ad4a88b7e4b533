package dev.simkit.cli.internal;

import dev.simkit.experiments.internal.workload.UserClasspath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/**
 * {@code --classpath}: a user's own scenarios and kernels. {@link Main} restores the class loader.
 */
final class ClasspathOption {
  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "Jars or folders of classes with your own model or kernel; SCENARIO may then be a class's name.")
  private List<String> given = new ArrayList<>();

  private boolean installed;

  void defaultTo(List<String> entries) {
    given = given.isEmpty() ? entries : given;
  }

  List<Path> entries() {
    return UserClasspath.parse(given);
  }

  /** Lets this thread, and those that it starts, find scenarios there. */
  void install() {
    if (!installed && !given.isEmpty()) {
      installed = true;
      UserClasspath.install(entries());
    }
  }
}
