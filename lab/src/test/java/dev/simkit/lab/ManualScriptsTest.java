package dev.simkit.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page from top to bottom, as a reader would: every command that is not marked runs,
 * shortened, in a JVM of its own, in a folder that has the samples and the page's files.
 */
@EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
class ManualScriptsTest {
  /** A block that begins with a file's name in a comment is that file. */
  private static final Pattern FILE_NAME = Pattern.compile("# (\\w+\\.\\w+)\\R");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.simkit.lab.ManualPage#all")
  void everyCommandOfAPageSucceeds(ManualPage page) throws IOException, InterruptedException {
    copy("atm-models/samples");
    copy("ip-models/samples");
    if (page.text().contains("example.Ring")) {
      compileTheExample();
    }
    for (ManualPage.Block block : page.blocks()) {
      Matcher name = FILE_NAME.matcher(block.text());
      if (name.lookingAt()) {
        Files.writeString(folder.resolve(name.group(1)), block.text());
      } else if (List.of("sh", "").contains(block.language())) {
        for (String line : block.lines().toList()) {
          follow(line);
        }
      }
    }
  }

  private void follow(String line) throws IOException, InterruptedException {
    Optional<ManualCommand> found = ManualCommand.on(line);
    if (found.isPresent() && !found.get().isMarked()) {
      ManualCommand command = found.get();
      List<String> words = new ArrayList<>();
      words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      words.addAll(
          List.of(
              "-XX:TieredStopAtLevel=1",
              "-XX:+UseParallelGC",
              "-cp",
              System.getProperty("java.class.path"),
              command.mainClass().getName()));
      words.addAll(command.shortened());
      finish(line, start(words, command.output().orElse("out.log")));
    } else if (line.startsWith("gpmetis ")) {
      finish(line, startOrSkip(line));
    }
  }

  private Process startOrSkip(String line) {
    try {
      return start(List.of(line.split(" ")), "out.log");
    } catch (IOException notInstalled) {
      return abort("the page goes on with a program that is not installed: " + line);
    }
  }

  private Process start(List<String> words, String output) throws IOException {
    return new ProcessBuilder(words)
        .directory(folder.toFile())
        .redirectOutput(folder.resolve(output).toFile())
        .redirectError(folder.resolve("err.log").toFile())
        .start();
  }

  private void finish(String line, Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", line).isTrue();
      assertThat(process.exitValue())
          .as("%s%n%s", line, Files.readString(folder.resolve("err.log")))
          .isZero();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private void copy(String samples) throws IOException {
    Path copy = Files.createDirectories(folder.resolve(samples));
    try (Stream<Path> files = Files.list(ManualPage.ROOT.resolve(samples))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
  }

  private void compileTheExample() {
    Path sources = ManualPage.ROOT.resolve("examples/cell-ring/src/main/java");
    String[] arguments = {
      "-proc:none",
      "-d",
      folder.resolve("target/classes").toString(),
      "-sourcepath",
      sources.toString(),
      sources.resolve("example/Ring.java").toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }
}
