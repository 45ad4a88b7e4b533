package dev.simkit.lab;

import dev.simkit.cli.internal.Main;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A {@code simkit} command in a block of the manual.
 *
 * @param words its arguments, with 1 for any shell variable and without {@code lab}
 * @param output the file that it is redirected to, if any
 */
record ManualCommand(String line, boolean inLab, List<String> words, Optional<String> output) {
  /** Every command that has one of these options gets this value for it. */
  private static final Map<String, String> SHORTENING =
      Map.of("--end", "20ms", "--repeats", "1", "--replications", "2", "--jvm-warm-up", "0s");

  private static final Pattern FORM =
      Pattern.compile(
          "(?:[^#]*\\s)?(?:\\./)?simkit\\s+(lab\\s+)?([^#>]*)(?:>\\s*(\\S+))?\\s*(?:#.*)?");
  private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
  private static final Pattern WITHOUT_FILES =
      Pattern.compile(
          "(list|show|run|analyze|check)( [\\w-]+)?( --json| --(kernel|threads|seed|end|measure) \\S+| --set (?!kernel.partition)\\S+)*");

  /** Returns the command on a line, if there is one. */
  static Optional<ManualCommand> on(String line) {
    Matcher parts = FORM.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    List<String> words =
        WORD.matcher(parts.group(2))
            .results()
            .map(word -> word.group().replaceAll("['\"]", "").replaceAll("\\$\\w+", "1"))
            .toList();
    return Optional.of(
        new ManualCommand(
            line, parts.group(1) != null, words, Optional.ofNullable(parts.group(3))));
  }

  /** Returns whether a comment tells the reader that it needs more than a test has. */
  boolean isMarked() {
    return line.contains("# needs ");
  }

  /**
   * Returns whether it reads and writes no file and starts no process, so that any JVM can run it.
   */
  boolean isSelfContained() {
    return WITHOUT_FILES.matcher(String.join(" ", words)).matches();
  }

  Class<?> mainClass() {
    return inLab ? Lab.class : Main.class;
  }

  CommandLine commandLine() {
    return inLab ? Lab.commandLine() : Main.commandLine();
  }

  /** Throws if the command line does not accept the words as they stand. */
  CommandSpec parse() {
    return commandLine().parseArgs(words.toArray(String[]::new)).subcommand().commandSpec();
  }

  List<String> shortened() {
    CommandSpec command = parse();
    List<String> shorter = new ArrayList<>(words);
    SHORTENING.forEach(
        (option, value) -> {
          if (shorter.contains(option)) {
            shorter.set(shorter.indexOf(option) + 1, value);
          } else if (command.findOption(option) != null) {
            shorter.addAll(List.of(option, value));
          }
        });
    return shorter;
  }

  @Override
  public String toString() {
    return line;
  }
}
