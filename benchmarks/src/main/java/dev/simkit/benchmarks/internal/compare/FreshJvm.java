package dev.simkit.benchmarks.internal.compare;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.benchmarks.internal.run.Text;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs each trial in a new JVM with this one's options, so that no kernel inherits compiled code,
 * type profiles or a heap from another. The trial and its outcome pass through files, because
 * models and JVM logs may write anything to the standard streams.
 */
public final class FreshJvm implements Bench {
  private final ObjectMapper json = new JsonMapper();
  private final Duration limit;
  private final List<Path> classpath;

  /** Either a measurement, or why there is none. */
  record Outcome(@Nullable Measurement measurement, String failure) {
    /** Makes the run in this JVM. */
    static Outcome of(Trial trial) {
      try {
        return new Outcome(trial.runHere(), "");
      } catch (InputException | ModelException | UncheckedIOException e) {
        return new Outcome(null, String.valueOf(e.getMessage()));
      } catch (OutOfMemoryError e) {
        return new Outcome(null, Text.outOfMemory());
      }
    }

    Measurement orFail() throws Failure {
      if (measurement == null) {
        throw new Failure(failure);
      }
      return measurement;
    }
  }

  /** Makes one that waits as long as a run takes. */
  public FreshJvm() {
    this(List.of());
  }

  /** Makes one that also finds classes in these jars and folders. */
  public FreshJvm(List<Path> classpath) {
    this(Duration.ofDays(365), classpath);
  }

  /** Makes one that gives up on a run after a time. */
  public FreshJvm(Duration limit) {
    this(limit, List.of());
  }

  private FreshJvm(Duration limit, List<Path> classpath) {
    this.limit = limit;
    this.classpath = classpath;
  }

  /** Returns the options that this JVM was started with, less any debugger and the launcher's. */
  static List<String> jvmOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-agentlib:jdwp") && !option.startsWith("-Dsimkit."))
        .toList();
  }

  /** Returns the command that starts a JVM like this one, with more on its class path. */
  static List<String> command(List<Path> more, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions());
    StringJoiner classes =
        new StringJoiner(File.pathSeparator).add(System.getProperty("java.class.path"));
    more.forEach(entry -> classes.add(entry.toString()));
    command.addAll(List.of("-cp", classes.toString(), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  @Override
  public Measurement run(Trial trial) throws Failure, InterruptedException {
    try (ChildProcess child = new ChildProcess(limit)) {
      Path trialFile = child.file("trial.json");
      Path outcomeFile = child.file("outcome.json");
      json.writeValue(trialFile.toFile(), trial);
      child.run(command(classpath, FreshJvm.class, trialFile.toString(), outcomeFile.toString()));
      return json.readValue(outcomeFile.toFile(), Outcome.class).orFail();
    } catch (IOException e) {
      throw new Failure("cannot run a JVM: " + e.getMessage());
    }
  }

  /** Does in this JVM what a new one would do, so that the launcher can archive those classes. */
  public static void rehearse(Trial trial) throws IOException {
    ObjectMapper json = new JsonMapper();
    Trial received = json.readValue(json.writeValueAsBytes(trial), Trial.class);
    json.readValue(json.writeValueAsBytes(new Outcome(received.runHere(), "")), Outcome.class);
  }

  /** The new JVM's side: reads a trial from one file, and writes its outcome to another. */
  public static void main(String[] files) throws IOException {
    ProcessHandle.current().parent().ifPresent(FreshJvm::haltWith);
    ObjectMapper json = new JsonMapper();
    Trial trial = json.readValue(Path.of(files[0]).toFile(), Trial.class);
    json.writeValue(Path.of(files[1]).toFile(), Outcome.of(trial));
  }

  /** Sees to it that a comparison that is killed outright leaves no run burning cores. */
  static void haltWith(ProcessHandle parent) {
    Thread watcher =
        new Thread(
            () -> {
              while (parent.isAlive()) {
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
              }
              Runtime.getRuntime().halt(1);
            },
            "simkit-parent-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }
}
