package dev.simkit.federation.internal.net;

import dev.simkit.api.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a host's processes keep Aeron's buffers. These are mapped files, and writing to one on a
 * full file system is a memory fault, so the room is checked before any is made.
 *
 * @param warnings says so if shared memory was too small
 */
public record BufferFolder(Path path, List<String> warnings) {
  static final String REMEDY = "name a folder with more room, as --set kernel.buffer-folder=DIR";

  private static final Path SHARED_MEMORY = Path.of("/dev/shm");
  private static final int MEGABYTE = 1 << 20;

  /**
   * What one host must hold.
   *
   * @param processes those of the whole federation
   * @param here those on this host
   * @param earlier how many of those here may have made their buffers already
   */
  public record Need(int processes, int here, int earlier) {
    /** Rounding up covers the padding of each file to whole pages. */
    long megabytesEach() {
      return AeronEndpoint.bytesOfFiles(processes) / MEGABYTE + 1;
    }

    long megabytes() {
      return here * megabytesEach();
    }

    private boolean fits(Space space) {
      return space.freeMegabytes >= megabytes();
    }

    private boolean mayFit(Space space) {
      long withTheirs = space.freeMegabytes + earlier * megabytesEach();
      return Math.min(space.totalMegabytes, withTheirs) >= megabytes();
    }

    private String describe() {
      return "the buffers of %s on this host need %s MB"
          .formatted(here == 1 ? "the process" : here + " processes", megabytes());
    }
  }

  record Space(long freeMegabytes, long totalMegabytes) {
    static Space of(Path folder) {
      File file = folder.toFile();
      return new Space(file.getUsableSpace() / MEGABYTE, file.getTotalSpace() / MEGABYTE);
    }
  }

  /**
   * Takes the folder that the user has named, or else the first with room of shared memory and the
   * temporary folders.
   *
   * @throws InputException if it, or each of them, is too small or cannot be written to
   */
  public static BufferFolder choose(@Nullable Path named, Need need) {
    if (named != null) {
      return firstWithRoom(List.of(named), need, Space::of);
    }
    List<Path> usual =
        Stream.of(
                SHARED_MEMORY.toString(),
                System.getenv("TMPDIR"),
                System.getProperty("java.io.tmpdir"))
            .filter(Objects::nonNull)
            .filter(name -> new File(name).isDirectory())
            .map(Path::of)
            .distinct()
            .toList();
    return firstWithRoom(usual, need, Space::of);
  }

  static BufferFolder firstWithRoom(List<Path> folders, Need need, Function<Path, Space> spaceOf) {
    List<Path> writable = folders.stream().filter(Files::isWritable).toList();
    Optional<Path> found =
        Stream.concat(
                writable.stream().filter(folder -> need.fits(spaceOf.apply(folder))),
                writable.stream().filter(folder -> need.mayFit(spaceOf.apply(folder))))
            .findFirst();
    if (found.isEmpty()) {
      String reasons =
          folders.stream()
              .map(
                  folder ->
                      writable.contains(folder)
                          ? "'%s' has %s MB free"
                              .formatted(folder, spaceOf.apply(folder).freeMegabytes)
                          : "'%s' cannot be written to".formatted(folder))
              .collect(Collectors.joining(" and "));
      throw new InputException(
          "%s, but %s; %s"
              .formatted(
                  need.describe(),
                  folders.isEmpty() ? "it has no temporary folder" : reasons,
                  REMEDY));
    }
    Path chosen = found.get();
    if (chosen.equals(writable.get(0))) {
      return new BufferFolder(chosen, List.of());
    }
    String warning =
        "%s, more than '%s' has free, so they are in '%s', which may be slower; make room there, or"
            + " choose a folder with --set kernel.buffer-folder=DIR";
    return new BufferFolder(
        chosen, List.of(warning.formatted(need.describe(), writable.get(0), chosen)));
  }
}
