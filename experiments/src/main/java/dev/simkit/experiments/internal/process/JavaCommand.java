package dev.simkit.experiments.internal.process;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The command line that starts another JVM like this one. */
public final class JavaCommand {
  private static final String FINAL_FIELD_MUTATION = "--enable-final-field-mutation=ALL-UNNAMED";

  private JavaCommand() {}

  /** Returns the options that this JVM was started with, less any debugger and the launcher's. */
  public static List<String> options() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-agentlib:jdwp") && !option.startsWith("-Dsimkit."))
        .toList();
  }

  /** Returns the command that runs a main class, with more entries on the class path. */
  public static List<String> of(Class<?> main, List<Path> more) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options());
    // Resuming writes final fields. This JVM may have been started without the launcher.
    if (Runtime.version().feature() >= 26 && !command.contains(FINAL_FIELD_MUTATION)) {
      command.add(FINAL_FIELD_MUTATION);
    }
    StringJoiner classes =
        new StringJoiner(File.pathSeparator).add(System.getProperty("java.class.path"));
    more.forEach(entry -> classes.add(entry.toString()));
    command.addAll(List.of("-cp", classes.toString(), main.getName()));
    return command;
  }
}
