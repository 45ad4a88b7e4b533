package dev.simkit.federation.internal;

import dev.simkit.api.Report;
import dev.simkit.api.internal.Interruption;
import dev.simkit.federation.internal.net.AeronEndpoint;
import dev.simkit.federation.internal.net.BufferFolder;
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
import org.jspecify.annotations.Nullable;

/**
 * How the processes of one host find each other: each takes a free port on loopback and leaves its
 * number in a folder. The folder holds their buffers too, and is deleted as soon as all have
 * joined.
 *
 * @param warnings about the folder, for the report
 */
public record Rendezvous(Path folder, int size, long token, List<String> warnings)
    implements AutoCloseable {
  /** Makes the folder, where there is room for the buffers of all. Whoever does so closes it. */
  public static Rendezvous open(int size, @Nullable Path bufferFolder) {
    BufferFolder buffers = BufferFolder.choose(bufferFolder, new BufferFolder.Need(size, size, 0));
    return new Rendezvous(
        AeronEndpoint.newFolder(buffers.path()),
        size,
        ThreadLocalRandom.current().nextLong(),
        buffers.warnings());
  }

  /**
   * Waits until every process has a port, and starts to greet them.
   *
   * @param watch reports a process that is known to have ended
   */
  public Member join(
      int rank, Duration joinTimeout, Duration timeout, Supplier<Optional<Failure>> watch) {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    AeronEndpoint endpoint = new AeronEndpoint(new InetSocketAddress(loopback, 0), folder);
    try {
      announcePort(rank, endpoint.address().getPort());
      List<InetSocketAddress> addresses =
          IntStream.range(0, size)
              .map(other -> awaitPort(other, joinTimeout, watch))
              .mapToObj(port -> new InetSocketAddress(loopback, port))
              .toList();
      Membership members = new Membership(rank, addresses, token, joinTimeout, timeout);
      Mesh mesh = new Mesh(endpoint, members, watch);
      return new Member(endpoint, mesh, Ownership.AUTOMATIC, warnings, this::clear);
    } catch (RuntimeException | Error e) {
      endpoint.close();
      throw e;
    }
  }

  /** Joins as rank 0 and runs a job. Like any kernel, it answers an interrupt with a report. */
  Report runAsRoot(Job job, Supplier<Optional<Failure>> watch) {
    long startNanos = System.nanoTime();
    FederationOptions options = FederationOptions.parse(job.plan().options());
    try {
      return join(0, options.joinTimeout(), options.timeout(), watch).run(() -> job).orElseThrow();
    } catch (Interruption beforeMeeting) {
      return job.reportOf(beforeMeeting, startNanos);
    }
  }

  private void announcePort(int rank, int port) {
    try {
      Path draft = Files.writeString(folder.resolve(rank + ".new"), "" + port);
      Files.move(draft, folder.resolve(rank + ".port"));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write in " + folder + ": " + e.getMessage(), e);
    }
  }

  private int awaitPort(int other, Duration limit, Supplier<Optional<Failure>> watch) {
    Path file = folder.resolve(other + ".port");
    NetworkIdleStrategy idleStrategy = new NetworkIdleStrategy(() -> {});
    for (long start = System.nanoTime(); !Files.exists(file); idleStrategy.idle(0)) {
      Optional<Failure> failure = watch.get();
      if (failure.isPresent()) {
        throw failure.get().forCaller();
      }
      Interruption.check();
      if (System.nanoTime() - start > limit.toNanos() || !Files.exists(folder)) {
        String text = "it did not start within %s s; kernel.join-timeout sets that limit";
        throw Failure.ofPeer(other, text.formatted((double) limit.toMillis() / 1000)).forCaller();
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
