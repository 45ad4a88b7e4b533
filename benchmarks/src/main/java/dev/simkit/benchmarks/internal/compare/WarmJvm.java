package dev.simkit.benchmarks.internal.compare;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Another JVM, which makes one run for each line of its standard input. It marks its answers,
 * because models and JVM logs may write anything to the same stream.
 */
final class WarmJvm implements AutoCloseable {
  private static final String MARK = "simkit-outcome ";

  private final ObjectMapper json = new JsonMapper();
  private final Process process;
  private final Writer input;

  /** The answers, then an empty one when the output ends. */
  private final BlockingQueue<Optional<String>> answers = new LinkedBlockingQueue<>();

  /** The first line since the last answer that was none. Read only after the output has ended. */
  private String complaint = "";

  WarmJvm() throws IOException {
    List<String> command = FreshJvm.command(List.of(), WarmJvm.class);
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    input = process.outputWriter(StandardCharsets.UTF_8);
    Thread listener = new Thread(this::listen, "simkit-jvm-listener");
    listener.setDaemon(true);
    listener.start();
  }

  Measurement run(Trial trial, Duration limit)
      throws IOException, Bench.Failure, InterruptedException {
    input.write(json.writeValueAsString(trial) + "\n");
    input.flush();
    Optional<String> answer = answers.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
    if (answer == null) {
      close();
      throw new Bench.Failure("stopped after " + limit.toSeconds() + " s");
    }
    if (answer.isPresent()) {
      return json.readValue(answer.get(), FreshJvm.Outcome.class).orFail();
    }
    int code = process.waitFor();
    if (code == ChildProcess.SIGINT_EXIT) {
      throw new InterruptedException();
    }
    throw new Bench.Failure("the process exited with code " + code + ": " + complaint);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private void listen() {
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        int mark = line.indexOf(MARK);
        if (mark >= 0) {
          complaint = "";
          answers.add(Optional.of(line.substring(mark + MARK.length())));
        } else if (complaint.isEmpty()) {
          complaint = line.strip();
        }
      }
    } catch (IOException killed) {
      complaint = String.valueOf(killed.getMessage());
    }
    // The queue orders the writes to the complaint before their reader.
    answers.add(Optional.empty());
  }

  /** The other JVM's side. */
  public static void main(String[] none) throws IOException {
    ProcessHandle.current().parent().ifPresent(FreshJvm::haltWith);
    ObjectMapper json = new JsonMapper();
    BufferedReader trials =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = trials.readLine(); line != null; line = trials.readLine()) {
      FreshJvm.Outcome outcome = FreshJvm.Outcome.of(json.readValue(line, Trial.class));
      String answer = MARK + json.writeValueAsString(outcome) + "\n";
      System.out.writeBytes(answer.getBytes(StandardCharsets.UTF_8));
      System.out.flush();
    }
  }
}
