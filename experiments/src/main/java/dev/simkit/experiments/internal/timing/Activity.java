package dev.simkit.experiments.internal.timing;

import java.util.List;
import java.util.regex.Pattern;

/** What a kernel's thread may be doing, and how a sample of its stack tells which. */
public enum Activity {
  /** Handlers of events that were committed, with the event list's work on them. */
  USEFUL("Useful events"),

  /** Running events that were later undone, and undoing them. */
  UNDONE("Undone events"),

  /** Keeping what a rollback needs, and freeing it. */
  SAVING("State saving"),

  /** Passing events between threads, and finding which may run. */
  SYNCHRONISATION("Synchronisation"),

  IDLE("Idle");

  private static final String KERNELS = "dev\\.simkit\\.kernels\\.internal\\.";
  private static final String API = "dev\\.simkit\\.api\\.internal\\.";

  private static final Pattern WAITS = Pattern.compile(KERNELS + "sync\\.\\w*IdleStrategy\\..*");
  private static final Pattern UNDOES =
      Pattern.compile(
          KERNELS
              + "(warp\\.Rollback\\.(undoLast|annihilate)|warp\\.PeriodicState\\.coastForward|state\\.StateCopy\\.restore)");
  private static final Pattern SAVES =
      Pattern.compile(
          API
              + "Journal\\..*|"
              + KERNELS
              + "(state\\.|warp\\.(History|SendLog|WarpLp|Periodic|FossilCollector)).*");
  private static final Pattern RUNS =
      Pattern.compile(
          API
              + "Executor\\..*|"
              + KERNELS
              + "(queue\\.|run\\.SequentialLoop|warp\\.EventProcessor|conservative\\.Cluster(Executor)?\\.(execute|merge|earliest|run)|elp\\.EventBatch\\.run|plugin\\.(PluginWorker\\.execute|PluginEventSet)).*");

  /** What every part of a kernel calls is left out, and so counts for its caller. */
  private static final Pattern COORDINATES =
      Pattern.compile(KERNELS + "(?!plugin\\.BlockEvent|run\\.|cel\\.|stretch\\.).*");

  private final String title;

  Activity(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /**
   * Classifies a stack by its innermost frame that is a kernel's. An event counts as useful here,
   * as no sample can tell whether it will be undone.
   *
   * @param methods such as {@code java.util.List.add}, the innermost first
   */
  static Activity of(List<String> methods) {
    if (methods.stream().anyMatch(WAITS.asMatchPredicate())) {
      return IDLE;
    }
    if (methods.stream().anyMatch(UNDOES.asMatchPredicate())) {
      return UNDONE;
    }
    for (String method : methods) {
      if (SAVES.matcher(method).matches()) {
        return SAVING;
      }
      if (RUNS.matcher(method).matches()) {
        return USEFUL;
      }
      if (COORDINATES.matcher(method).matches()) {
        return SYNCHRONISATION;
      }
    }
    return USEFUL; // A handler's own calls fill all of the stack that was recorded.
  }
}
