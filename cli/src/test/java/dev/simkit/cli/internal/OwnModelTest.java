package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Brings the example's model to the commands, as its author would. */
class OwnModelTest {
  private static final Path EXAMPLE = Path.of("../examples/cell-ring");
  private static final String SMALL = " example.Ring --set cells=4 --end 5min --classpath";

  @TempDir static Path folder;
  private static Path classes;

  @BeforeAll
  static void compile() {
    classes = folder.resolve("my classes");
    Path sources = EXAMPLE.resolve("src/main/java");
    int code =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-d",
                classes.toString(),
                "-sourcepath",
                sources.toString(),
                sources.resolve("example/Ring.java").toString());
    assertThat(code).isZero();
  }

  @Test
  void theTutorialHoldsTheExamplesModelWhole() throws IOException {
    String tutorial = Files.readString(Path.of("../docs/tutorial.md"));
    assertThat(tutorial)
        .contains(Files.readString(Path.of("../examples/gallery/src/main/java/gallery/Mmc.java")));
    for (String file :
        List.of("src/main/java/example/Cell.java", "src/main/java/example/Ring.java")) {
      assertThat(tutorial)
          .contains("`" + file + "`", "\n" + Files.readString(EXAMPLE.resolve(file)) + "```");
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "simkit.slow", matches = "true")
  void everyCommandFindsTheModelAndItsSettings() throws IOException {
    JsonNode run = CommandResult.of("run --json" + SMALL, classes).json();
    String fingerprint = run.get("fingerprint").asText();
    assertThat(run.at("/model/lps").asInt()).isEqualTo(4);
    assertThat(CommandResult.of("list example.Ring --classpath", classes).out())
        .contains("call-gap");
    assertThat(
            CommandResult.of("analyze --json" + SMALL, classes)
                .json()
                .get("potentialParallelism")
                .asDouble())
        .isBetween(1.0, 4.0);
    assertThat(CommandResult.of("check" + SMALL, classes).out())
        .contains("passed: WarpKit on 2 threads", fingerprint);
    assertThat(
            CommandResult.of(
                    "compare --kernels cel --no-baselines --repeats 1 --jvm-warm-up 0s" + SMALL,
                    classes,
                    "--out",
                    folder.resolve("report"))
                .out())
        .contains(fingerprint);
    assertThat(CommandResult.of("run example.Ring").code())
        .as("the class path lasts for one command")
        .isEqualTo(2);
  }

  @Test
  void aMistakeInTheClassPathGetsOneLine() {
    assertThat(CommandResult.of("run" + SMALL, folder.resolve("no.jar")).err())
        .contains("there is no file or folder")
        .hasLineCount(1);
    assertThat(CommandResult.of("run" + SMALL, "pom.xml").err())
        .contains("neither a readable jar")
        .hasLineCount(1);
    assertThat(CommandResult.of("run example.Cell --classpath", classes).err())
        .contains("does not implement")
        .hasLineCount(1);
    assertThat(CommandResult.of("run Ring --classpath", classes.resolve("example")).err())
        .contains("the folder above its package")
        .hasLineCount(1);
  }

  @Test
  void aCheckThatFindsAFaultExitsWithOne() {
    CommandResult outcome = CommandResult.of("check clock --set cheat=on");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("send 1.b was", "wall clock").hasLineCount(1);
  }

  @Test
  void aShownFileRunsLikeTheBuiltInOneAndListsOnlySettingsThatWereGiven() throws IOException {
    Path mine =
        Files.writeString(folder.resolve("mine.yaml"), CommandResult.of("show wnet-2").out());
    JsonNode own = CommandResult.of("run --end 20ms --set switch.buffer=9 --json", mine).json();
    assertThat(own.get("fingerprint"))
        .isEqualTo(
            CommandResult.of("run --end 20ms --set switch.buffer=9 --json wnet-2")
                .json()
                .get("fingerprint"));
    assertThat(own.get("settings").toString()).isEqualTo("{\"switch.buffer\":\"9\"}");
  }
}
