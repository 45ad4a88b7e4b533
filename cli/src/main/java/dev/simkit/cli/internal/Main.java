package dev.simkit.cli.internal;

import dev.simkit.api.internal.Release;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point, and the list of commands. */
@Command(
    name = "simkit",
    description = "Parallel discrete-event simulation: one model, one answer, on every kernel.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done.",
      "1:The model or the run failed, or kernels disagreed.",
      "2:Bad usage or input."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ListCommand.class,
          RunCommand.class,
          ResumeCommand.class,
          CompareCommand.class,
          SuiteCommand.class,
          AnalyzeCommand.class,
          ReportCommand.class,
          CheckCommand.class,
          SweepCommand.class,
          MergeCommand.class,
          ShowCommand.class);

  private Main() {}

  public static void main(String[] args) {
    // Picocli inspects every command that it is given, which a short run should not wait for.
    boolean running = args.length > 0 && args[0].equals("run");
    exit(running ? commandLine(List.of(RunCommand.class)) : commandLine(), args);
  }

  /** Returns the commands, to which more may be added. */
  public static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<Class<?>> commands) {
    CommandLine line = new CommandLine(new Main());
    commands.forEach(line::addSubcommand);
    return line;
  }

  /** Runs one command on the process's own streams, and exits with its code. */
  public static void exit(CommandLine commands, String[] args) {
    System.setProperty("java.awt.headless", "true");
    PrintWriter out = writer(FileDescriptor.out);
    PrintWriter err = writer(FileDescriptor.err);
    System.exit(
        CtrlC.interrupting(
            () -> execute(commands, out, err, args),
            Stream.of(args).anyMatch(word -> word.startsWith("--checkpoint"))));
  }

  public static int execute(
      CommandLine commands, PrintWriter out, PrintWriter err, String... args) {
    ErrorHandler errors = new ErrorHandler(err);
    commands
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(errors)
        .setExecutionExceptionHandler(errors);
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try {
      int code = commands.execute(args.length == 0 ? new String[] {"--help"} : args);
      return out.checkError() ? errors.failed("cannot write to standard output") : code;
    } catch (OutOfMemoryError e) {
      return errors.outOfMemory();
    } catch (NoClassDefFoundError | UnsupportedClassVersionError e) {
      return errors.unloadable(e);
    } finally {
      Thread.currentThread().setContextClassLoader(loader);
      err.flush();
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"SimKit " + Release.version()};
    }
  }
}
