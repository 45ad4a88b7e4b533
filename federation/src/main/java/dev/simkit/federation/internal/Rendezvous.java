package dev.simkit.federation.internal;

import dev.simkit.api.Report;
import dev.simkit.federation.internal.net.AeronEndpoint;
import dev.simkit.federation.internal.net.Membership;
import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.federation.internal.net.NetworkIdleStrategy;
import dev.simkit.federation.internal.wire.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.agrona.IoUtil;

/**
 * How the processes of one host find each other: each takes a free port on loopback and leaves its
 * number in a folder. The folder holds their buffers too, and is deleted as soon as all have
 * joined.
 */
public record Rendezvous(Path folder, int size, long token) implements AutoCloseable {
  /** Makes the folder. Whoever does so closes it. */
  public static Rendezvous open(int size) {
    return new Rendezvous(
        AeronEndpoint.newFolder(AeronEndpoint.defaultScratch()),
        size,
        ThreadLocalRandom.current().nextLong());
  }

  /**
   * Runs one rank's part, as {@link FederationFile#run} does.
   *
   * @param watch reports a process that is known to have ended
   */
  public Optional<Report> run(Job job, int rank, Supplier<Optional<Failure>> watch) {
    FederationOptions options = FederationOptions.parse(job.plan().options());
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (AeronEndpoint endpoint = new AeronEndpoint(new InetSocketAddress(loopback, 0), folder)) {
      Path draft =
          Files.writeString(folder.resolve(rank + ".new"), "" + endpoint.address().getPort());
      Files.move(draft, folder.resolve(rank + ".port"));
      List<InetSocketAddress> addresses =
          IntStream.range(0, size)
              .map(other -> awaitPort(other, rank, options.joinTimeout(), watch))
              .mapToObj(port -> new InetSocketAddress(loopback, port))
              .toList();
      Membership members =
          new Membership(rank, addresses, token, options.joinTimeout(), options.timeout());
      return Federate.run(
          new Mesh(endpoint, members, watch), job, Ownership.AUTOMATIC, this::clear);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write in " + folder + ": " + e.getMessage(), e);
    }
  }

  private int awaitPort(int other, int rank, Duration limit, Supplier<Optional<Failure>> watch) {
    Path file = folder.resolve(other + ".port");
    NetworkIdleStrategy idleStrategy = new NetworkIdleStrategy(() -> {});
    for (long start = System.nanoTime(); !Files.exists(file); idleStrategy.idle(0)) {
      Optional<Failure> failure = watch.get();
      if (failure.isPresent()) {
        throw failure.get().forCaller();
      }
      if (Thread.currentThread().isInterrupted()) {
        throw Failure.ofInterrupt(rank).forCaller();
      }
      if (System.nanoTime() - start > limit.toNanos() || !Files.exists(folder)) {
        throw Failure.ofPeer(other, "it did not start within " + limit.toSeconds() + " s")
            .forCaller();
      }
    }
    try {
      return Integer.parseInt(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** Deletes the port files, which all ranks have read by now. Buffers may still be needed. */
  private void clear() {
    IntStream.range(0, size).forEach(rank -> folder.resolve(rank + ".port").toFile().delete());
    folder.toFile().delete(); // succeeds for the last to have unlinked its buffers
  }

  @Override
  public void close() {
    IoUtil.delete(folder.toFile(), true);
  }
}
