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
    this(target, ".simkit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
  }

  private AtomicFile(Path target, String draftName) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    boolean direct = Files.exists(target) && !Files.isRegularFile(target);
    this.target = target;
    draft = direct ? target : target.resolveSibling(draftName + ".part");
    if (!direct) {
      Files.deleteIfExists(draft);
    }
    StandardOpenOption mode = direct ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW;
    stream = new BufferedOutputStream(Files.newOutputStream(draft, mode), 1 << 16);
  }

  /**
   * Starts a file that may replace an empty one, or one that begins with a mark, but no other.
   *
   * @param what what such a file is, such as "a trace"
   * @throws InputException if another file is there, or nothing can be written
   */
  public static AtomicFile replacing(Path target, String mark, String what) {
    try {
      return new AtomicFile(replaceable(target, mark, what));
    } catch (IOException e) {
      throw new InputException(cannotWrite(target, e), e);
    }
  }

  /**
   * Starts a file as {@link #replacing} does, for one that is written again and again by a process
   * that may be killed. Its draft always has the same name, so that drafts do not pile up.
   */
  public static AtomicFile rewriting(Path target, String mark, String what) throws IOException {
    Path real = replaceable(target, mark, what);
    return new AtomicFile(real, "." + real.getFileName());
  }

  /** Returns the file that a name stands for, or refuses one that is in the way. */
  public static Path replaceable(Path target, String mark, String what) throws IOException {
    if (!Files.isRegularFile(target)) {
      return target;
    }
    if (Files.size(target) > 0 && !startsWith(target, mark)) {
      throw new InputException(
          "'%s' exists and is not %s; remove it, or choose another name".formatted(target, what));
    }
    return target.toRealPath();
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
