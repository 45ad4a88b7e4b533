package dev.simkit.api.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What a run is told about checkpoints.
 *
 * @param file where it writes them by itself, or null
 * @param everyNanos the real time between two, or 0 to write one only when the run stops
 * @param resumed the checkpoint that it goes on from, or null
 * @param client the tool that runs it, if one does
 */
public record CheckpointPlan(
    @Nullable Path file, long everyNanos, @Nullable Path resumed, Client client) {
  public static final CheckpointPlan NONE = new CheckpointPlan(null, 0, null, new Client() {});

  /** What SimKit's own commands add to a run's checkpoints. */
  public interface Client {
    /** Returns the time at which to stop and write one, or {@link EventKey#NEVER}. */
    default long pauseTime() {
      return EventKey.NEVER;
    }

    /**
     * Returns how to build the model again. It is called for each checkpoint, before it is written.
     */
    default String recipe() {
      return "";
    }

    /**
     * Returns nothing unless the client has locked the file, and seen that it holds no other run.
     * It is then the time of this run's checkpoint in the file, or 0.
     */
    default OptionalLong claimedTime() {
      return OptionalLong.empty();
    }

    /** Hears that the checkpoint, or a later one of this run, is in its place. */
    default void written() {}

    /** Returns a reason not to trust the stored state, if the client knows of one. */
    default Optional<String> staleness() {
      return Optional.empty();
    }

    /** Returns whether state that cannot be stored is refused, or just leaves the recipe. */
    default boolean needsState() {
      return true;
    }

    /** Hears a warning when it arises, long before the report that has it too. */
    default void warn(String warning) {}
  }

  public CheckpointPlan writing(Path newFile, long newEveryNanos) {
    return new CheckpointPlan(newFile, newEveryNanos, resumed, client);
  }

  public CheckpointPlan resuming(Path checkpoint) {
    return new CheckpointPlan(file, everyNanos, checkpoint, client);
  }

  public CheckpointPlan withClient(Client newClient) {
    return new CheckpointPlan(file, everyNanos, resumed, newClient);
  }
}
