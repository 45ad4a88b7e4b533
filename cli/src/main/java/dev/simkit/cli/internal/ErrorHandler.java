package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Interruption;
import dev.simkit.experiments.internal.output.Text;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns each failure into one line and an exit code. Only a bug of ours gets a stack trace. */
final class ErrorHandler
    implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
  private final PrintWriter err;

  ErrorHandler(PrintWriter err) {
    this.err = err;
  }

  @Override
  public int handleParseException(ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    if (failure instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        List<String> options =
            command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
        return refused(InputException.unknown("option", word, options).getMessage());
      }
      Set<String> commands = command.getSubcommands().keySet();
      if (!commands.isEmpty()) {
        return refused(InputException.unknown("command", word, commands).getMessage());
      }
    }
    String name = command.getCommandSpec().qualifiedName();
    return refused(failure.getMessage() + "; see '" + name + " --help'");
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed)
      throws Exception {
    if (failure instanceof InputException) {
      return refused(failure.getMessage());
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return outOfMemory();
      }
    }
    if (failure instanceof Interruption
        || failure instanceof ModelException
        || failure instanceof UncheckedIOException) {
      return failed(failure.getMessage());
    }
    throw failure;
  }

  int unloadable(LinkageError error) {
    return refused(
        error instanceof NoClassDefFoundError
            ? "cannot load the class "
                + error.getMessage()
                + "; give its jar, or the folder above its package, with --classpath"
            : error.getMessage() + "; set JAVA_HOME to a newer JDK");
  }

  int outOfMemory() {
    return failed(Text.outOfMemory());
  }

  int failed(@Nullable String message) {
    err.println("simkit: " + Text.oneLine(String.valueOf(message)));
    return ExitCode.SOFTWARE;
  }

  private int refused(@Nullable String message) {
    failed(message);
    return ExitCode.USAGE;
  }
}
