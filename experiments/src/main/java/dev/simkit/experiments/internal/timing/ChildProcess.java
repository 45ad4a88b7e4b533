package dev.simkit.experiments.internal.timing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a program to its end, with a scratch folder for its files that goes when this is closed. */
public final class ChildProcess implements AutoCloseable {
  /** The exit code after Ctrl-C, which a terminal sends to a child as well as to us. */
  private static final int SIGINT_EXIT = 130;

  private final Duration limit;
  private final Path folder;

  public ChildProcess(Duration limit) throws IOException {
    this.limit = limit;
    folder = Files.createTempDirectory("simkit-");
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  public Path output() {
    return file("output.txt");
  }

  /**
   * Runs a command, and returns the seconds from its start to its exit.
   *
   * @throws TrialRunner.Failure if it exits with an error or outlasts the limit
   */
  public double run(List<String> command)
      throws IOException, TrialRunner.Failure, InterruptedException {
    Path errors = file("errors.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(output().toFile())
            .redirectError(errors.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        throw timedOut(limit);
      }
    } finally {
      process.destroyForcibly().onExit().join();
    }
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw exited(process.exitValue(), firstLines(errors));
    }
    return seconds;
  }

  static TrialRunner.Failure timedOut(Duration limit) {
    return new TrialRunner.Failure("stopped after " + limit.toSeconds() + " s");
  }

  /** Returns the failure of a process that has exited, or throws if Ctrl-C ended it. */
  static TrialRunner.Failure exited(int code, String output) throws InterruptedException {
    if (code == SIGINT_EXIT) {
      throw new InterruptedException();
    }
    return new TrialRunner.Failure("the process exited with code " + code + ": " + output);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  private static String firstLines(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(2000), StandardCharsets.UTF_8);
      return start.lines().map(String::strip).limit(3).collect(Collectors.joining(" "));
    }
  }
}
