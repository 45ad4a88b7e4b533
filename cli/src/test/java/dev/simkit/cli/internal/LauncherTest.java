package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the script in a made-up checkout, with stand-ins for Maven and Java that note their calls.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    source = script(checkout.resolve("cli/src/main/Source.java"), "");
    Files.copy(
        Path.of("../simkit"), checkout.resolve("simkit"), StandardCopyOption.COPY_ATTRIBUTES);
    script(folder.resolve("a jdk/bin/java"), "printf '%s\\n' \"$@\"");
    script(
        folder.resolve("bin/mvn"),
        """
        echo built >>builds.txt
        sleep 0.2
        if [ -e broken ]; then echo 'Source.java: it does not compile'; exit 1; fi
        mkdir -p cli/target
        touch cli/target/simkit-cli.jar 'a library.jar'
        printf %s "$PWD/a library.jar" >cli/target/classpath.txt
        """);
  }

  private static Path script(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private Process start(String javaOpts) throws IOException {
    return start("a checkout/simkit", javaOpts);
  }

  private Process start(String launcher, String javaOpts) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(launcher, "run", "my net.yaml").directory(folder.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.resolve("a jdk").toString());
    builder.environment().put("JAVA_OPTS", javaOpts);
    return builder.start();
  }

  private static CommandResult finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new CommandResult(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds.txt")).size();
  }

  @Test
  void twoThatStartAtOnceShareOneBuild() throws Exception {
    for (Process process : List.of(start(""), start(""))) {
      assertThat(finish(process).out())
          .contains("/a library.jar:")
          .endsWith("Main\nrun\nmy net.yaml\n");
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void onlyAChangedOrDeletedSourceBuildsAgain() throws Exception {
    finish(start(""));
    assertThat(finish(start("")).err()).isEmpty();
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().minusMillis(50)));
    finish(start(""));
    assertThat(builds()).isEqualTo(2);
    Files.delete(source);
    finish(start(""));
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void theParallelCollectorYieldsToTheUsersChoice() throws Exception {
    assertThat(finish(start("-Xmx2g")).out()).contains("-XX:+UseParallelGC\n", "-Xmx2g\n");
    assertThat(finish(start("-Xmx2g -XX:+UseZGC")).out())
        .contains("\n-XX:+UseZGC\n")
        .doesNotContain("ParallelGC");
  }

  @ParameterizedTest
  @CsvSource({
    "openjdk 17.0.15+6-Debian-1deb12u1, false",
    "openjdk 25.0.3+26-LTS, false",
    "java 26+35-2893, true",
    "openjdk 31-ea+2, true"
  })
  void bothLaunchersAllowFinalFieldsToBeWrittenOnJdksThatKnowTheOption(
      String version, boolean knows) throws Exception {
    script(
        folder.resolve("a jdk/bin/java"),
        "if [ \"$1\" = --full-version ]; then echo " + version + "; else echo \"$@\"; fi");
    Path packed =
        script(folder.resolve("dist/bin/simkit"), Files.readString(Path.of("src/dist/bin/simkit")));

    for (String launcher : List.of("a checkout/simkit", packed.toString())) {
      String command = finish(start(launcher, "")).out();
      assertThat(command).endsWith("Main run my net.yaml\n");
      assertThat(command.contains(" --enable-final-field-mutation=ALL-UNNAMED ")).isEqualTo(knows);
    }
  }

  @Test
  void aFailedBuildIsShownAndTriedAgainNextTime() throws Exception {
    Path broken = Files.createFile(checkout.resolve("broken"));
    CommandResult failed = finish(start(""));
    assertThat(failed.code()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("it does not compile");
    Files.delete(broken);
    assertThat(finish(start("")).code()).isZero();
  }
}
