package dev.simkit.experiments.internal.timing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.experiments.internal.process.JavaCommand;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Another JVM, in which a {@link TrialServer} makes runs. One thread uses it. */
final class ChildJvm {
  private final ObjectMapper json = new JsonMapper();
  private final Duration limit;
  private final Process process;
  private final Writer input;
  private final Set<Trial> warmedUp = new HashSet<>();
  long peakHeapBytes;

  /** The replies, then an empty one when the output ends. */
  private final BlockingQueue<Optional<String>> replies = new LinkedBlockingQueue<>();

  /** The first line of other output since the last reply. Read only after the output has ended. */
  private String otherOutput = "";

  ChildJvm(List<Path> classpath, Duration limit) throws TrialRunner.Failure {
    this.limit = limit;
    List<String> command = JavaCommand.of(TrialServer.class, classpath);
    // Without this, a sample is put down to the nearest safepoint. It changes no compiled code.
    command.addAll(1, List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints"));
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw cannotRun(e);
    }
    input = process.outputWriter(StandardCharsets.UTF_8);
    Thread reader = new Thread(this::readOutput, "simkit-jvm-reader");
    reader.setDaemon(true);
    reader.start();
  }

  void warmUp(Trial trial, JvmWarmUp warmUp) throws TrialRunner.Failure, InterruptedException {
    if (warmedUp.add(trial)) {
      ask(new TrialServer.Request(trial, warmUp, false));
    }
  }

  Measurement run(Trial trial) throws TrialRunner.Failure, InterruptedException {
    return Objects.requireNonNull(ask(new TrialServer.Request(trial, null, false)).measurement());
  }

  Map<Activity, Double> sample(Trial trial) throws TrialRunner.Failure, InterruptedException {
    return ask(new TrialServer.Request(trial, null, true)).shares();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Ends it, with the processes of any federation that it has started. */
  void close() {
    List<ProcessHandle> federates = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    federates.forEach(ProcessHandle::destroyForcibly);
  }

  private TrialServer.Reply ask(TrialServer.Request request)
      throws TrialRunner.Failure, InterruptedException {
    try {
      input.write(json.writeValueAsString(request) + "\n");
      input.flush();
      TrialServer.Reply reply = json.readValue(awaitReply(), TrialServer.Reply.class);
      peakHeapBytes = reply.peakHeapBytes();
      if (reply.failure() != null) {
        throw new TrialRunner.Failure(reply.failure());
      }
      return reply;
    } catch (IOException e) {
      throw cannotRun(e);
    }
  }

  private String awaitReply() throws TrialRunner.Failure, InterruptedException {
    Optional<String> reply = replies.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
    if (reply == null) {
      close();
      throw ChildProcess.timedOut(limit);
    }
    if (reply.isEmpty()) {
      throw ChildProcess.exited(process.waitFor(), otherOutput);
    }
    return reply.get();
  }

  private void readOutput() {
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        int mark = line.indexOf(TrialServer.MARK);
        if (mark >= 0) {
          otherOutput = "";
          replies.add(Optional.of(line.substring(mark + TrialServer.MARK.length())));
        } else if (otherOutput.isEmpty()) {
          otherOutput = line.strip();
        }
      }
    } catch (IOException killed) {
      otherOutput = String.valueOf(killed.getMessage());
    }
    // The queue orders the writes to otherOutput before their reader.
    replies.add(Optional.empty());
  }

  private static TrialRunner.Failure cannotRun(IOException cause) {
    return new TrialRunner.Failure("cannot run a JVM: " + cause.getMessage());
  }
}
