package dev.simkit.kernels.internal.io;

import dev.simkit.api.InputException;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that appears whole or not at all: it is written under another name beside its place, and
 * renamed by {@link #commit}. Until then, any earlier file of that name is untouched.
 */
public final class AtomicFile implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final OutputStream stream;

  /** Starts the file; a pipe or device, which cannot be renamed over, is written directly. */
  public AtomicFile(Path target) throws IOException {
    this(
        target,
        target.resolveSibling(".simkit-%x.part".formatted(ThreadLocalRandom.current().nextLong())));
  }

  private AtomicFile(Path target, Path draftName) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    boolean direct = Files.exists(target) && !Files.isRegularFile(target);
    this.target = target;
    draft = direct ? target : draftName;
    if (!direct) {
      Files.deleteIfExists(draft);
    }
    StandardOpenOption mode = direct ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW;
    stream = new BufferedOutputStream(Files.newOutputStream(draft, mode), 1 << 16);
  }

  /**
   * Starts a file that may replace an empty one, or one that begins with a mark, but no other. The
   * caller holds its {@link WriterLock}, so the draft can always have the same name, and those of
   * killed processes do not pile up.
   *
   * @param what what such a file is, such as "a trace"
   * @throws InputException if another file is there
   */
  public static AtomicFile replacing(Path target, String mark, String what) throws IOException {
    if (hasContent(target) && !startsWith(target, mark)) {
      throw new InputException(
          "'%s' exists and is not %s; remove it, or choose another name".formatted(target, what));
    }
    return new AtomicFile(real(target), beside(target, ".part"));
  }

  /** Throws an {@link InputException} where {@link #replacing} fails, so that no run is wasted. */
  public static void checkReplacing(Path target, String mark, String what) {
    try {
      replacing(target, mark, what).close();
    } catch (IOException e) {
      throw new InputException(cannotWrite(target, e), e);
    }
  }

  /**
   * Returns the hidden file {@code .NAME} with a suffix, beside the file that a name stands for.
   */
  public static Path beside(Path target, String suffix) throws IOException {
    Path real = real(target);
    return real.resolveSibling("." + real.getFileName() + suffix);
  }

  private static Path real(Path target) throws IOException {
    return Files.isRegularFile(target) ? target.toRealPath() : target;
  }

  public static boolean hasContent(Path file) {
    return Files.isRegularFile(file) && file.toFile().length() > 0;
  }

  public static boolean startsWith(Path file, String mark) {
    byte[] expected = mark.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(expected.length), expected);
    } catch (IOException unreadable) {
      return false;
    }
  }

  public static void write(Path target, String text) {
    write(target, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path target, byte[] content) {
    try (AtomicFile file = new AtomicFile(target)) {
      file.stream.write(content);
      file.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(cannotWrite(target, e), e);
    }
  }

  public static String cannotWrite(Path path, IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      reason = "its folder does not exist, or takes no new files";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      reason = "a file is in the way";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return "cannot write to '" + path + "': " + reason;
  }

  public OutputStream stream() {
    return stream;
  }

  /** Puts what has been written in its place. */
  public void commit() throws IOException {
    stream.close();
    if (!draft.equals(target)) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Commits it once it is on the disk, so that even a crash of the machine leaves a whole file. */
  public void commitDurably() throws IOException {
    stream.close();
    if (!draft.equals(target)) {
      // Not through a channel, which an interrupt would close.
      try (FileOutputStream written = new FileOutputStream(draft.toFile(), true)) {
        written.getFD().sync();
      }
    }
    commit();
  }

  /** Throws away what has not been committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
