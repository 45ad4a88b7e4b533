package dev.simkit.kernels.internal.partition;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Channels;
import dev.simkit.api.scenario.Settings;
import java.io.File;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code partition} option: how LPs are assigned to parts. */
public final class Partitioning {
  private static final String AUTO = "auto";
  private static final String BLOCK = "block";
  private static final String ROUND_ROBIN = "round-robin";
  private static final List<String> METHODS = List.of(AUTO, BLOCK, ROUND_ROBIN);

  private final String name;
  private final @Nullable PartitionFile file;
  private final boolean smoothed;

  private Partitioning(String name, @Nullable PartitionFile file, boolean smoothed) {
    this.smoothed = smoothed;
    this.name = name;
    this.file = file;
  }

  public static Partitioning automatic() {
    return new Partitioning(AUTO, null, false);
  }

  /** Returns the automatic partition for a load that may move away from where the pilot saw it. */
  public static Partitioning smoothed() {
    return new Partitioning(AUTO, null, true);
  }

  /** Reads the option, and the partition file if it names one. */
  public static Partitioning read(Settings settings) {
    String name = settings.text("partition", AUTO);
    ModelProfile.readPilotLimit(settings);
    if (METHODS.contains(name)) {
      return new Partitioning(name, null, false);
    }
    if (name.matches("[\\w-]*") && !new File(name).exists()) {
      InputException unknown = InputException.unknown("kernel.partition", name, METHODS);
      throw new InputException(unknown.getMessage() + ", or a partition file");
    }
    return new Partitioning(name, PartitionFile.read(name), false);
  }

  /** Returns the method or the file, as the user wrote it. */
  public String name() {
    return name;
  }

  /** Returns whether the kernel is free to choose. */
  public boolean isAutomatic() {
    return name.equals(AUTO);
  }

  /** Returns whether the partition comes from a file, which fits only one number of parts. */
  public boolean isFile() {
    return file != null;
  }

  /**
   * Returns each LP's part, from 0 to {@code parts - 1}. A part may be empty.
   *
   * @throws InputException if the partition file does not fit the model or the number of parts
   */
  public int[] assign(ModelProfile profile, int parts) {
    long start = System.nanoTime();
    double earlierPilotSeconds = profile.pilotSeconds;
    int[] partOf = profile.partition(key(parts), () -> divide(profile, parts));
    double pilotSeconds = profile.pilotSeconds - earlierPilotSeconds;
    profile.recordPartition(
        partOf, parts, (double) (System.nanoTime() - start) / 1e9 - pilotSeconds);
    return partOf;
  }

  /** Returns what tells its partitions from any others of the same model. */
  Object key(int parts) {
    return List.of(name, smoothed, parts);
  }

  private int[] divide(ModelProfile profile, int parts) {
    int lps = profile.plan().model().size();
    if (file != null) {
      return file.fit(lps, parts);
    }
    if (name.equals(ROUND_ROBIN)) {
      return IntStream.range(0, lps).map(lp -> lp % parts).toArray();
    }
    if (name.equals(BLOCK) || parts == 1 || lps <= parts) {
      return Blocks.equal(lps, parts);
    }
    Channels channels = profile.plan().channels();
    if (!profile.isPiloted() && channels.count() > 0 && BreadthFirstBlocks.suit(channels)) {
      return BreadthFirstBlocks.of(channels, parts);
    }
    EventLoad weights = smoothed ? profile.weights().smoothed() : profile.weights();
    if (channels.count() == 0) {
      return Blocks.forLoad(weights.lpEvents(), parts);
    }
    return new PartitionSearch(profile, weights, parts).best();
  }
}
