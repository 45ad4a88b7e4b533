package dev.simkit.federation.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.internal.Interruption;
import dev.simkit.federation.internal.net.AeronEndpoint;
import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.federation.internal.wire.Failure;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A process's membership of a federation. It begins before the process builds its model, so the
 * others hear from it however long that takes. It must end in {@link #run} or {@link #abandon}.
 */
public final class Member {
  private final AeronEndpoint endpoint;
  private final Mesh mesh;
  private final Ownership ownership;
  private final List<String> warnings;
  private final Runnable onJoined;
  private boolean left;

  /**
   * Starts to greet the others, on another thread, and takes the endpoint over.
   *
   * @param warnings for the report
   * @param onJoined called once every process has been heard from
   */
  Member(
      AeronEndpoint endpoint,
      Mesh mesh,
      Ownership ownership,
      List<String> warnings,
      Runnable onJoined) {
    this.endpoint = endpoint;
    this.mesh = mesh;
    this.ownership = ownership;
    this.warnings = warnings;
    this.onJoined = onJoined;
    mesh.startJoining();
  }

  /**
   * Waits until all have joined, makes the job, runs this process's part of it, and leaves.
   *
   * @return the report on rank 0, and nothing on the others; it is incomplete if any process was
   *     interrupted while events ran, and empty of results if rank 0 was interrupted before that
   * @throws InputException if the processes were given different runs
   * @throws ModelException for a mistake of the model in any process
   * @throws UncheckedIOException if a process is missing, killed or cut off; and for an interrupt,
   *     wherever there is no report to say so
   */
  public Optional<Report> run(Supplier<Job> job) {
    long startNanos = System.nanoTime();
    Failure failure = null;
    Job made = null;
    try {
      mesh.join();
      onJoined.run();
      made = job.get();
      return new Federate(mesh, made, warnings, startNanos).run(ownership);
    } catch (Failure | ModelException | InputException | Interruption e) {
      failure = Failure.of(mesh.rank(), e);
      if (e instanceof Interruption inSetUp && mesh.rank() == 0) {
        return Optional.of(Objects.requireNonNullElseGet(made, job).reportOf(inSetUp, startNanos));
      }
      throw failure.forCaller();
    } catch (RuntimeException | Error e) {
      failure = Failure.of(mesh.rank(), e);
      throw e;
    } finally {
      leave(failure);
    }
  }

  /** Tells the others why this process will not run, and leaves. After a run it does nothing. */
  public void abandon(Throwable cause) {
    leave(Failure.of(mesh.rank(), cause));
  }

  private void leave(@Nullable Failure failure) {
    if (!left) {
      left = true;
      try (endpoint) {
        mesh.leave(failure);
      }
    }
  }
}
