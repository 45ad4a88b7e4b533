package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.InputException;
import dev.simkit.api.Stretch;
import dev.simkit.api.Tick;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.Release;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.io.AtomicFile;
import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.run.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a checkpoint says about its run, before any state.
 *
 * @param recipe how the client that wrote it built the model; empty for a run from Java
 * @param time the events before it have run
 * @param endRequest an LP's committed request to end the run
 * @param sections how many processes wrote their LPs
 */
public record CheckpointHeader(
    String recipe,
    String release,
    Tick tick,
    long seed,
    long warmUpTime,
    long endTime,
    int lps,
    long time,
    @Nullable Output endRequest,
    List<Stretch> stretches,
    long processedEvents,
    History history,
    ModelIdentity identity,
    int sections) {
  /**
   * What the LPs have been through.
   *
   * @param hash of all their events
   * @param readEndTime whether any has read the end time
   * @param lostPastEnd whether the events sent past the end were too many to keep
   */
  record History(long hash, boolean readEndTime, boolean lostPastEnd) {
    static History of(Run run) {
      return new History(
          run.historyHash(),
          Arrays.stream(run.ownLps()).anyMatch(Lps::hasReadEndTime),
          run.hasLostPastEnd());
    }

    History plus(History other) {
      return new History(
          hash + other.hash, readEndTime || other.readEndTime, lostPastEnd || other.lostPastEnd);
    }

    BinaryWriter writeTo(BinaryWriter out) {
      return out.putLong(hash).putFlag(readEndTime).putFlag(lostPastEnd);
    }

    static History read(BinaryReader in) {
      return new History(in.getLong(), in.getFlag(), in.getFlag());
    }
  }

  /** Reads a file's header, or throws an {@link InputException} that says what is wrong with it. */
  public static CheckpointHeader of(Path file) {
    try (CheckpointFile.Source source = new CheckpointFile.Source(file)) {
      return read(source);
    }
  }

  /** Returns whether a file starts as a checkpoint does, though it may be damaged. */
  public static boolean isAt(Path file) {
    return Files.isRegularFile(file) && AtomicFile.startsWith(file, CheckpointFile.MARK);
  }

  static CheckpointHeader of(
      Run run, String recipe, History history, ModelIdentity identity, int sections) {
    RunPlan plan = run.plan();
    return new CheckpointHeader(
        recipe,
        Release.version(),
        plan.model().tick(),
        plan.seed(),
        plan.warmUpTime(),
        plan.endTime(),
        plan.model().size(),
        run.timeline.time(),
        run.timeline.endRequest(),
        run.log.stretches(),
        run.log.processedEvents(),
        history,
        identity,
        sections);
  }

  /** Returns a number that tells this checkpoint from those of other runs and times. */
  public long stamp() {
    return Hashing.extend(history.hash, time);
  }

  BinaryWriter toBlock() {
    BinaryWriter out = new BinaryWriter().putText(recipe).putText(release).putChoice(tick);
    out.putLong(seed).putLong(warmUpTime).putLong(endTime).putInt(lps).putLong(time);
    out.putFlag(endRequest != null);
    if (endRequest != null) {
      out.putLong(endRequest.time())
          .putLong(endRequest.rank())
          .putLong(endRequest.serial())
          .putInt(endRequest.lp());
    }
    out.putInt(stretches.size());
    for (Stretch each : stretches) {
      out.putText(each.kernel())
          .putInt(each.threads())
          .putLong(each.startTime())
          .putLong(each.endTime());
      out.putLong(each.events()).putLong(Double.doubleToLongBits(each.wallSeconds()));
    }
    return identity.writeTo(history.writeTo(out.putLong(processedEvents))).putInt(sections);
  }

  static CheckpointHeader read(CheckpointFile.Source source) {
    try {
      return read(source.nextBlock());
    } catch (Misfit e) {
      throw source.refusal("its header is malformed (" + e.reason() + ")");
    }
  }

  private static CheckpointHeader read(BinaryReader in) {
    String recipe = in.getText();
    String release = in.getText();
    Tick tick = in.getChoice(Tick.values());
    long seed = in.getLong();
    long warmUpTime = getTime(in);
    long endTime = getTime(in);
    int lps = in.getIndex(ModelDefinition.MAX_LPS + 1);
    long time = getTime(in);
    Output endRequest =
        in.getFlag()
            ? Output.endOfRun(getTime(in), in.getLong(), in.getLong(), in.getIndex(lps))
            : null;
    List<Stretch> stretches = new ArrayList<>();
    for (int left = in.getCount(); left > 0; left--) {
      stretches.add(
          new Stretch(
              in.getText(),
              in.getInt(),
              getTime(in),
              getTime(in),
              in.getLong(),
              Double.longBitsToDouble(in.getLong())));
    }
    if (time > endTime || time == EventKey.NEVER) {
      throw in.malformed("its time is past its end");
    }
    return new CheckpointHeader(
        recipe,
        release,
        tick,
        seed,
        warmUpTime,
        endTime,
        lps,
        time,
        endRequest,
        stretches,
        in.getLong(),
        History.read(in),
        ModelIdentity.read(in),
        in.getInt());
  }

  private static long getTime(BinaryReader in) {
    long time = in.getLong();
    if (time < 0) {
      throw in.malformed("a time is negative");
    }
    return time;
  }

  /** Returns why a plan is not for the same run, if it is not. */
  Optional<String> conflictWith(RunPlan plan) {
    if (tick != plan.model().tick() || lps != plan.model().size()) {
      return Optional.of(
          "it is of another model, with %s LPs and a tick of %s; this one has %s and %s"
              .formatted(lps, tick.format(1), plan.model().size(), plan.model().tick().format(1)));
    }
    if (seed != plan.seed()) {
      return Optional.of("its seed is %s, but this run's is %s".formatted(seed, plan.seed()));
    }
    if (warmUpTime != plan.warmUpTime()) {
      return Optional.of(
          "its warm-up period is %s, but this run's is %s"
              .formatted(tick.format(warmUpTime), tick.format(plan.warmUpTime())));
    }
    return plan.endTime() < time
        ? Optional.of(
            "it was taken at %s, which is after the end time of %s"
                .formatted(tick.format(time), tick.format(plan.endTime())))
        : Optional.empty();
  }

  /** Returns why the state is of no use with a plan's end time, if it is not. */
  Optional<String> tieToEnd(RunPlan plan) {
    boolean later = plan.endTime() > endTime;
    if (plan.endTime() != endTime
        && history.readEndTime
        && !(later && plan.model().allowsLaterEnd())) {
      return Optional.of("the model's state depends on its end time");
    }
    return later && history.lostPastEnd
        ? Optional.of("it sent too many events past its end to keep them")
        : Optional.empty();
  }
}
