package dev.simkit.federation.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.federation.internal.wire.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A federation on this host. The caller is rank 0, and its children are the other ranks. They read
 * requests from their standard input, one a line, and can make several runs, so that a measurement
 * can warm them all up. They end when it is closed, and when this process dies.
 */
public final class LocalProcesses implements AutoCloseable {
  /** The most processes in any federation; each holds buffers for every other. */
  public static final int MAX_PROCESSES = 256;

  private static final long GRACE_MILLIS = 2000;

  private final List<Process> children = new ArrayList<>();

  /**
   * Starts the children.
   *
   * @param command starts a JVM whose main method calls {@link LocalChild#serve}
   */
  public LocalProcesses(int processes, List<String> command) {
    checkCount(processes);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.INHERIT)
            .redirectError(Redirect.INHERIT);
    try {
      while (children.size() < processes - 1) {
        children.add(builder.start());
      }
    } catch (IOException e) {
      close();
      throw new UncheckedIOException("cannot start a process: " + e.getMessage(), e);
    }
  }

  /** Throws an {@link InputException} for a number of processes that is out of range. */
  public static void checkCount(int processes) {
    if (processes < 1 || processes > MAX_PROCESSES) {
      throw new InputException(
          "processes must be from 1 to " + MAX_PROCESSES + ", but got " + processes);
    }
  }

  public int size() {
    return children.size() + 1;
  }

  /**
   * Makes a run, as {@link Member#run} does. After a failure or an interrupt, only closing is left.
   *
   * @param request one line from which a child can make the same job
   */
  public Report run(Job job, String request) {
    FederationOptions options = FederationOptions.parse(job.plan().options());
    try (Rendezvous rendezvous = Rendezvous.open(size(), options.bufferFolder())) {
      Report report = null;
      try {
        for (int rank = 1; rank < size(); rank++) {
          writeTo(rank, LocalChild.request(rank, rendezvous, options, request));
        }
        report = rendezvous.runAsRoot(job, this::endedChild);
        return report;
      } finally {
        if (report == null || report.stopReason() == StopReason.INTERRUPTED) {
          children.forEach(Process::destroyForcibly);
          close(); // before the folder is deleted, so that no child creates it again
        }
      }
    }
  }

  private void writeTo(int rank, String lines) {
    try {
      children.get(rank - 1).getOutputStream().write(lines.getBytes(UTF_8));
      children.get(rank - 1).getOutputStream().flush();
    } catch (IOException e) {
      throw Failure.ofPeer(rank, "its process ended before the run began").forCaller();
    }
  }

  private Optional<Failure> endedChild() {
    for (int rank = 1; rank < size(); rank++) {
      Process child = children.get(rank - 1);
      if (!child.isAlive()) {
        return Optional.of(
            Failure.ofPeer(rank, "its process ended with exit code " + child.exitValue()));
      }
    }
    return Optional.empty();
  }

  /** Ends the children, and waits until they are gone. */
  @Override
  public void close() {
    for (Process child : children) {
      try {
        child.getOutputStream().close();
      } catch (IOException e) {
        child.destroyForcibly();
      }
    }
    for (Process child : children) {
      child.onExit().completeOnTimeout(child, GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
      child.destroyForcibly().onExit().join();
    }
  }
}
