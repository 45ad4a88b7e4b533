package dev.simkit.kernels.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Message;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.run.Run;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The running JVM leaves room for no neighbour in the cache lines of a hot object's fields. */
class PaddingTest {
  /** Objects are aligned to 8 bytes, so a 64-byte line reaches this far beyond a field's word. */
  private static final int MARGIN = 56;

  /** A model may have one of these for each LP, so they are not padded at the end. */
  private static final Set<String> PER_CLUSTER =
      Set.of(
          "Cluster",
          "InputChannel",
          "OutputChannel",
          "Counts",
          "ChainReader",
          "ChainWriter",
          "Calendar",
          "Slots",
          "SlotHeap",
          "SortedRun",
          "BucketRing",
          "Buckets",
          "OpenedBucket");

  static List<Class<?>> hotClasses() throws Exception {
    List<Class<?>> hot = new ArrayList<>(List.of(Outbox.class, Message.class));
    for (Class<?> inModule : List.of(Padded.class, Run.class)) {
      for (String name : classNamesBeside(inModule)) {
        Class<?> type = Class.forName(name, false, inModule.getClassLoader());
        if (Padded.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
          hot.add(type);
        }
      }
    }
    assertThat(hot)
        .extracting(Class::getSimpleName)
        .containsAll(PER_CLUSTER)
        .contains(
            "Executor",
            "Gvt",
            "SafeTimes",
            "TaskState",
            "SharedCounts",
            "PaddedReader",
            "PaddedWriter");
    return hot;
  }

  @ParameterizedTest
  @MethodSource("hotClasses")
  void theFieldsInUseAreACacheLineFromEachPaddedEnd(Class<?> type) throws Exception {
    long firstUsed = Long.MAX_VALUE;
    long lastUsed = 0;
    long last = 0;
    // An outbox's two inherited references come first, and change only when it grows.
    for (Class<?> c = type; c != Object.class && c != EventBlock.class; c = c.getSuperclass()) {
      for (Field field : c.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          long word = offsetOf(field) & -Long.BYTES;
          last = Math.max(last, word);
          if (!field.getName().matches("gap|pad[0-9]|t[0-9a-e]")) {
            firstUsed = Math.min(firstUsed, word);
            lastUsed = Math.max(lastUsed, word);
          }
        }
      }
    }
    assertThat(firstUsed).as("bytes before the fields").isGreaterThanOrEqualTo(MARGIN);
    if (PER_CLUSTER.contains(type.getSimpleName())) {
      assertThat(last).as("the last word").isEqualTo(lastUsed);
    } else {
      assertThat(last - lastUsed).as("bytes after the fields").isGreaterThanOrEqualTo(MARGIN);
    }
  }

  /** Uses reflection, as the compiler warns of any mention of {@code Unsafe}. */
  private static long offsetOf(Field field) throws ReflectiveOperationException {
    Class<?> unsafe = Class.forName("sun.misc.Unsafe");
    Field instance = unsafe.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    return (long)
        unsafe.getMethod("objectFieldOffset", Field.class).invoke(instance.get(null), field);
  }

  private static List<String> classNamesBeside(Class<?> type) throws Exception {
    Path source = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
      Path root = jar == null ? source : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        return files
            .map(file -> root.relativize(file).toString())
            .filter(name -> name.endsWith(".class") && !name.equals("module-info.class"))
            .map(name -> name.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
            .toList();
      }
    }
  }
}
