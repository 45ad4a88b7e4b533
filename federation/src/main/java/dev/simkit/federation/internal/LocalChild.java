package dev.simkit.federation.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Interruption;
import dev.simkit.federation.internal.wire.Failure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/** A child of {@link LocalProcesses}: does the runs that are requested on its standard input. */
public final class LocalChild {
  private static final Duration ORPHAN_GRACE = Duration.ofSeconds(2);

  /** Long enough for a checkpoint. If rank 0 gives up sooner, this process halts as an orphan. */
  private static final Duration SIGNAL_GRACE = Duration.ofMinutes(10);

  private final Optional<ProcessHandle> parent = ProcessHandle.current().parent();
  private final Thread main = Thread.currentThread();
  private final CompletableFuture<Boolean> served = new CompletableFuture<>();

  private LocalChild() {}

  /** Returns the two lines that request a run: how to join, and the job. */
  static String request(int rank, Rendezvous rendezvous, FederationOptions options, String job) {
    return "%s %s %s %s %s %s\n%s\n"
        .formatted(
            rank,
            rendezvous.size(),
            rendezvous.token(),
            options.joinTimeout(),
            options.timeout(),
            rendezvous.folder().toUri(),
            job);
  }

  /**
   * Makes runs until the input ends or one of them does not complete, and returns an exit code.
   *
   * @param jobOf builds the model. This process has joined by then, so it may take any time.
   * @throws InputException if this process cannot join, which it has no way to tell rank 0
   */
  public static int serve(Function<String, Job> jobOf) throws IOException {
    LocalChild child = new LocalChild();
    Thread watcher = new Thread(child::haltWhenOrphaned, "simkit-federation-orphan-watch");
    watcher.setDaemon(true);
    watcher.start();
    Runtime.getRuntime()
        .addShutdownHook(new Thread(child::finishOnShutdown, "simkit-federation-ctrl-c"));
    try {
      return child.serveRequests(
          new BufferedReader(new InputStreamReader(System.in, UTF_8)), jobOf);
    } finally {
      child.served.complete(true);
    }
  }

  private int serveRequests(BufferedReader requests, Function<String, Job> jobOf)
      throws IOException {
    for (String line; (line = requests.readLine()) != null; ) {
      String[] words = line.split(" ", 6);
      Path folder = Path.of(URI.create(words[5]));
      Rendezvous rendezvous =
          new Rendezvous(folder, Integer.parseInt(words[1]), Long.parseLong(words[2]), List.of());
      String job = requests.readLine();
      Member member = null;
      try {
        int rank = Integer.parseInt(words[0]);
        member =
            rendezvous.join(
                rank, Duration.parse(words[3]), Duration.parse(words[4]), this::orphaned);
        member.run(() -> jobOf.apply(job));
      } catch (InputException | ModelException | UncheckedIOException | Interruption e) {
        if (orphaned().isPresent()) { // otherwise rank 0 prints the error
          if (!main.isInterrupted()) {
            System.err.println("simkit: " + e.getMessage());
          }
          rendezvous.close();
        } else if (member == null && e instanceof InputException) {
          throw e;
        }
        return 1;
      }
    }
    return 0;
  }

  private Optional<Failure> orphaned() {
    // The parent changes as soon as it dies, even before it has been reaped.
    return parent.equals(ProcessHandle.current().parent())
        ? Optional.empty()
        : Optional.of(Failure.ofPeer(0, "its process ended"));
  }

  /** Ctrl-C reaches every process of a terminal, and rank 0 still needs this one's results. */
  private void finishOnShutdown() {
    if (!served.isDone()) {
      main.interrupt();
      served.completeOnTimeout(false, SIGNAL_GRACE.toSeconds(), TimeUnit.SECONDS).join();
    }
  }

  /** Halts the JVM soon after the parent has died, even if an event never returns. */
  private void haltWhenOrphaned() {
    while (orphaned().isEmpty()) {
      LockSupport.parkNanos(ORPHAN_GRACE.toNanos());
    }
    LockSupport.parkNanos(2 * ORPHAN_GRACE.toNanos());
    Runtime.getRuntime().halt(1);
  }
}
