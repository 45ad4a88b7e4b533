package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.internal.Kernel;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The example in the author's manual compiles, and gives what the manual says on every kernel. */
@Timeout(300)
class WritingAModelTest {
  private static String block(String page, String language) {
    Matcher fence = Pattern.compile("(?s)```" + language + "\\R(.*?)```").matcher(page);
    assertThat(fence.find()).as("a %s block", language).isTrue();
    return fence.group(1);
  }

  @Test
  void theExampleGivesTheFiguresShown(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("..", "docs", "writing-a-model.md"));
    Path source = Files.writeString(folder.resolve("Shop.java"), block(page, "java"));
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Class<?> shop = loader.loadClass("Shop");
      for (Kernel kernel : Kernel.all()) {
        Object printed =
            Watchdog.start(
                    kernel.name(),
                    () -> shop.getMethod("simulate", String.class).invoke(null, kernel.name()))
                .result();

        assertThat(printed).as(kernel.name()).isEqualTo(block(page, "text").strip());
      }
    }
  }
}
