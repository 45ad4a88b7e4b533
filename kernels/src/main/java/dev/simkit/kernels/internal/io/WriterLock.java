package dev.simkit.kernels.internal.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.simkit.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The right to write an output, which one run has at a time. It is the operating system's lock on
 * an empty file, so it ends with its process, however that ends.
 */
public final class WriterLock implements AutoCloseable {
  /** Holds nothing. */
  public static final WriterLock NONE = new WriterLock(Path.of(""), null);

  private static final Duration RETRY = Duration.ofMillis(10);

  private final Path file;
  private final @Nullable FileChannel channel;

  private WriterLock(Path file, @Nullable FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Locks a file, by {@code .NAME.lock} beside it. A pipe or device needs no lock.
   *
   * @throws InputException if it has a writer, or nothing can be written there
   */
  public static WriterLock on(Path target) {
    try {
      return take(target);
    } catch (IOException e) {
      throw new InputException(AtomicFile.cannotWrite(target, e), e);
    }
  }

  /**
   * Does the same, for a caller to whom a place that cannot be written is no fault of the input.
   */
  public static WriterLock take(Path target) throws IOException {
    return Files.exists(target) && !Files.isRegularFile(target)
        ? NONE
        : take(target, AtomicFile.beside(target, ".lock"), Duration.ZERO);
  }

  /** Locks an output by a file in a folder that exists, and waits so long for another writer. */
  public static WriterLock take(Path output, Path lockFile, Duration patience) throws IOException {
    Path file = lockFile.resolveSibling(".").toRealPath().resolve(lockFile.getFileName());
    for (long tries = patience.dividedBy(RETRY); ; tries--) {
      // A process that closes a file loses all its locks on it, so a second run in this JVM must
      // not even open it. The properties are the one table that all class loaders share.
      if (System.getProperties().putIfAbsent(property(file), "") == null) {
        FileChannel locked = null;
        try {
          locked = lock(file);
        } finally {
          if (locked == null) {
            System.clearProperty(property(file));
          }
        }
        if (locked != null) {
          return new WriterLock(file, locked);
        }
      }
      if (tries <= 0) {
        throw new InputException(
            "another run is writing to '%s'; wait for it to end, or choose another name"
                .formatted(output));
      }
      LockSupport.parkNanos(RETRY.toNanos());
    }
  }

  private static @Nullable FileChannel lock(Path file) throws IOException {
    while (true) {
      Optional<Object> opened = keyOf(file);
      FileChannel channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
      try {
        if (channel.tryLock() == null) {
          channel.close();
          return null;
        }
      } catch (IOException noLocks) {
        return channel; // Some clusters' file systems have none, and runs must work there too.
      }
      // The last writer may have deleted the file that was opened, and a lock on that stops nobody.
      if (opened.isPresent() && opened.equals(keyOf(file))) {
        return channel;
      }
      channel.close();
    }
  }

  private static Optional<Object> keyOf(Path file) throws IOException {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(Objects.requireNonNullElse(found.fileKey(), found.creationTime()));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  private static String property(Path file) {
    return "simkit.writing." + file;
  }

  @Override
  public void close() {
    if (channel == null || !channel.isOpen()) {
      return;
    }
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(file, e), e);
    } finally {
      System.clearProperty(property(file));
    }
  }
}
