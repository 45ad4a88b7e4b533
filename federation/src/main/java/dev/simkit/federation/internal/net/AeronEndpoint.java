package dev.simkit.federation.internal.net;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Interruption;
import io.aeron.Aeron;
import io.aeron.ErrorCode;
import io.aeron.ExclusivePublication;
import io.aeron.Subscription;
import io.aeron.driver.Configuration;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.exceptions.AeronException;
import io.aeron.exceptions.RegistrationException;
import io.aeron.exceptions.StorageSpaceException;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.LogBufferDescriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.NoOpLock;

/** An embedded Aeron driver and its client, listening on one address. One thread at a time. */
public final class AeronEndpoint implements AutoCloseable {
  private static final int STREAM = 1;
  private static final int TERM_BYTES = 512 * 1024;
  private static final int LOOPBACK_MTU = 16 * 1024;
  private static final int FRAGMENTS_PER_POLL = 256;
  private static final int MAX_DUTY_CYCLES = 128;

  /** The mesh detects dead peers, so Aeron's own timeouts must never close a stream. */
  private static final Duration NEVER = Duration.ofDays(7);

  private final Path folder;
  private final MediaDriver driver;
  private final Agent driverWork;
  private final Aeron aeron;
  private final Subscription subscription;
  private final InetSocketAddress address;
  private boolean outOfRoom;

  /**
   * Starts listening; port 0 picks a free one.
   *
   * @param scratch where to make the folder for Aeron's buffers
   */
  public AeronEndpoint(InetSocketAddress wanted, Path scratch) {
    folder = newFolder(scratch);
    MediaDriver launched = null;
    Aeron connected = null;
    try {
      driver = launched = MediaDriver.launch(driverContext(folder.resolve("aeron")));
      driverWork = driver.sharedAgentInvoker().agent();
      aeron = connected = Aeron.connect(clientContext(driver));
      subscription = aeron.addSubscription("aeron:udp?endpoint=" + Membership.text(wanted), STREAM);
      address = new InetSocketAddress(wanted.getAddress(), boundPort());
    } catch (Exception | InternalError e) { // Aeron throws IOException without declaring it.
      CloseHelper.quietCloseAll(connected, launched);
      IoUtil.delete(folder.toFile(), true);
      Interruption.check(); // It makes Aeron's set-up fail, with a message that hides the cause.
      note(e);
      failIfOutOfRoom();
      if (e instanceof AeronException) {
        throw new InputException(
            "cannot listen on %s: it must be an address of this host, with a free UDP port"
                .formatted(Membership.text(wanted)),
            e);
      }
      throw e;
    }
  }

  /** Returns the size of an endpoint's files in a federation of so many processes. */
  static long bytesOfFiles(int processes) {
    int counters = Configuration.counterValuesBufferLength();
    long ofDriver =
        (long) Configuration.conductorBufferLength()
            + Configuration.toClientsBufferLength()
            + counters
            + Configuration.countersMetadataBufferLength(counters)
            + Configuration.errorBufferLength()
            + Configuration.lossReportBufferLength();
    long ofStream = LogBufferDescriptor.computeLogLength(TERM_BYTES, Configuration.filePageSize());
    return ofDriver + 2 * ofStream * (processes - 1);
  }

  /** Makes a folder that only this user can read, named after this process. */
  public static Path newFolder(Path scratch) {
    try {
      return Files.createTempDirectory(scratch, "simkit-" + ProcessHandle.current().pid() + "-");
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make a folder in " + scratch + ": " + e, e);
    }
  }

  private MediaDriver.Context driverContext(Path directory) {
    return new MediaDriver.Context()
        .aeronDirectoryName(directory.toString())
        .threadingMode(ThreadingMode.INVOKER)
        .asyncTaskExecutorThreads(0)
        .termBufferSparseFile(false) // takes its room now, and not in the middle of the run
        .publicationTermBufferLength(TERM_BYTES)
        .clientLivenessTimeoutNs(NEVER.toNanos())
        .publicationUnblockTimeoutNs(2 * NEVER.toNanos())
        .imageLivenessTimeoutNs(NEVER.toNanos())
        .publicationConnectionTimeoutNs(NEVER.toNanos())
        .statusMessageTimeoutNs(Duration.ofMillis(20).toNanos()) // a lost one stalls a full window
        .nakUnicastDelayNs(Duration.ofNanos(50_000).toNanos()) // everybody waits for a lost packet
        .nakUnicastRetryDelayRatio(40)
        .retransmitUnicastLingerNs(Duration.ofMillis(1).toNanos())
        .errorHandler(this::note);
  }

  private Aeron.Context clientContext(MediaDriver driver) {
    return new Aeron.Context()
        .aeronDirectoryName(driver.aeronDirectoryName())
        .useConductorAgentInvoker(true)
        .driverAgentInvoker(driver.sharedAgentInvoker())
        .clientLock(NoOpLock.INSTANCE)
        .driverTimeoutMs(NEVER.toMillis())
        .errorHandler(this::note);
  }

  /**
   * Notes a lack of room; the JVM reports a fault in a mapped file as an {@link InternalError}.
   * Stray packets and unreachable peers cause the others. One that matters shows as a silent peer.
   */
  private void note(Throwable error) {
    outOfRoom |=
        error instanceof InternalError
            || StorageSpaceException.isStorageSpaceError(error)
            || error instanceof StorageSpaceException
            || (error instanceof RegistrationException refusal
                && refusal.errorCode() == ErrorCode.STORAGE_SPACE);
  }

  /** Throws an {@link InputException} if a buffer could not be made, though there had been room. */
  void failIfOutOfRoom() {
    if (outOfRoom) {
      throw new InputException(
          "'%s' filled up while the buffers were being made; %s"
              .formatted(folder.getParent(), BufferFolder.REMEDY));
    }
  }

  /** Aeron's own invoker would shut the agent down for good if this thread were interrupted. */
  private int doWork(Agent agent) {
    try {
      return agent.doWork();
    } catch (Exception | InternalError e) {
      note(e);
      return 0;
    }
  }

  private int boundPort() {
    String endpoint;
    while ((endpoint = subscription.resolvedEndpoint()) == null) {
      doWork(driverWork);
      Interruption.check();
      if (subscription.channelStatus() < 0) {
        throw new AeronException("the channel failed");
      }
    }
    return Integer.parseInt(endpoint.substring(endpoint.lastIndexOf(':') + 1));
  }

  public InetSocketAddress address() {
    return address;
  }

  ExclusivePublication publicationTo(InetSocketAddress peer) {
    String channel = "aeron:udp?endpoint=" + Membership.text(peer);
    if (peer.getAddress().isLoopbackAddress()) {
      // The interface keeps the sending socket, too, off the network.
      String loopback = peer.getAddress() instanceof Inet4Address ? "127.0.0.1" : "[::1]";
      channel += "|interface=" + loopback + "|mtu=" + LOOPBACK_MTU;
    }
    try {
      return aeron.addExclusivePublication(channel, STREAM);
    } catch (AeronException | InternalError e) {
      note(e);
      failIfOutOfRoom();
      throw new InputException(
          "cannot send to %s: this host must have a route to that address"
              .formatted(Membership.text(peer)),
          e);
    } finally {
      Interruption.check();
    }
  }

  /** Moves packets in and out, and returns how many fragments it handed over. */
  int work(FragmentHandler handler) {
    // One duty cycle of the driver sends one packet to each peer, and receives one.
    int cycles = 1;
    while (doWork(driverWork) > 0 && cycles < MAX_DUTY_CYCLES) {
      cycles++;
    }
    return subscription.poll(handler, FRAGMENTS_PER_POLL);
  }

  /** Runs the client's conductor, which discovers new streams. */
  void runConductor() {
    doWork(aeron.conductorAgentInvoker().agent());
  }

  /**
   * Removes the buffers' files. Those that are mapped stay usable, so from here on not even a kill
   * leaves anything behind, and no further stream can connect.
   */
  void unlink() {
    IoUtil.delete(folder.toFile(), true);
  }

  @Override
  public void close() {
    CloseHelper.quietCloseAll(aeron, driver);
    unlink();
  }
}
