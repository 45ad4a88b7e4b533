package dev.simkit.cli.internal;

import dev.simkit.experiments.internal.output.Text;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's output streams. Mix it in with {@code @Mixin}. */
@Command
public final class Console {
  @Spec private @Nullable CommandSpec spec;

  private final Set<String> warned = new HashSet<>();

  public PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  public PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  /** Returns the words of the command, as they were given. */
  public List<String> arguments() {
    return Objects.requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
  }

  public void print(List<String> lines) {
    lines.forEach(line -> out().println(Text.escaped(line)));
  }

  /** Prints what went wrong, if anything did, and returns the exit code for it. */
  public int exitCode(List<String> problems) {
    problems.forEach(this::error);
    return problems.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  public void error(String error) {
    err().println("simkit: " + Text.oneLine(error));
  }

  /** Prints a warning, unless this command has given it already. */
  public void warn(String warning) {
    if (warned.add(warning)) {
      err().println("warning: " + Text.oneLine(warning));
    }
  }
}
