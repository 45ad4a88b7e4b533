package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run that resumes with other code has that code's answer, or is refused. */
interface ChangedCodeContract extends ContractPart {

  @Test
  default void resumingNoticesAChangeInCodeThatNoStateNames(@TempDir Path folder)
      throws IOException {
    try (URLClassLoader first = withPause(folder.resolve("first"), "10");
        URLClassLoader samePast = withPause(folder.resolve("late"), "now < 60 ? 10 : 2");
        URLClassLoader otherPast = withPause(folder.resolve("early"), "2")) {
      Legs legs = Legs.on(subject().apart(2, ""), 50);
      Iterator<URLClassLoader> builds = List.of(first, samePast).iterator();
      ObservedRun run = legs.throughFiles(() -> sleepers(builds.next()), true);
      // Each wakes at 0, 10 and so on to 50, and then at 60, 62 and so on to 98.
      assertThat(run.answer().totals()).containsEntry("wakings", 2L * (6 + 20));
      assertThat(String.join(" ", run.report().warnings())).contains("recipe", "Rule has changed");

      Iterator<URLClassLoader> others = List.of(first, otherPast).iterator();
      assertThatThrownBy(() -> legs.throughFiles(() -> sleepers(others.next()), true))
          .hasMessageContaining("no longer has the same events");
    }
  }

  private static Simulation sleepers(ClassLoader build) {
    Model model = ContractPart.newModel().until(100).channelsBetweenAll(1);
    model.addAll(
        "sleeper",
        2,
        index -> {
          try {
            return (Lp) build.loadClass("Sleeper").getConstructor().newInstance();
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("no sleeper", e);
          }
        });
    return Simulation.of(model);
  }

  /** Compiles an LP that asks another class how long to sleep. */
  private static URLClassLoader withPause(Path folder, String expression) throws IOException {
    Path source = Files.createDirectory(folder).resolve("Sleeper.java");
    Files.writeString(
        source,
        """
        public class Sleeper extends dev.simkit.api.Lp {
          long wakings;
          protected void initialize() { send(self(), 0, 0); }
          protected void process(dev.simkit.api.Event e) { wakings++; send(self(), Rule.pause(now()), 0); }
          protected void report(dev.simkit.api.Results out) { out.total("wakings", wakings); }
        }
        class Rule { static long pause(long now) { return %s; } }
        """
            .formatted(expression));
    String[] arguments = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Lp.class.getClassLoader());
  }
}
