package dev.simkit.experiments.internal.timing;

import dev.simkit.experiments.internal.output.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Names the sources that a measurement was taken with. */
public final class Commit {
  private static final String UNKNOWN = "unknown";

  private Commit() {}

  /**
   * Returns a checkout's commit, with a hash of any changes to its tracked files, or "unknown".
   * Changes in {@code results} do not count, because measuring makes them.
   */
  public static String of(Path checkout) {
    if (!Files.exists(checkout.resolve(".git"))) {
      return UNKNOWN;
    }
    String folder = checkout.toString();
    try (ChildProcess git = new ChildProcess(Duration.ofSeconds(10))) {
      git.run(List.of("git", "-C", folder, "rev-parse", "--short=8", "HEAD"));
      String commit = Files.readString(git.output()).strip();
      git.run(List.of("git", "-C", folder, "diff", "HEAD", "--", ".", ":!results"));
      byte[] changes = Files.readAllBytes(git.output());
      return changes.length == 0
          ? commit
          : Text.format("%s with changes %08x", commit, Arrays.hashCode(changes));
    } catch (IOException | TrialRunner.Failure noGit) {
      return UNKNOWN;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return UNKNOWN;
    }
  }
}
