package dev.simkit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path folder;

  private static void assertRefused(CommandResult outcome, String... words) {
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err())
        .hasLineCount(1)
        .startsWith("simkit: ")
        .contains(words)
        .doesNotContain("Exception");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu clock                                  | rnu              | run, resume
          run                                        | SCENARIO         | simkit run --help
          run phold-smal                             | phold-smal       | phold-zero
          run clock --kernel wrap                    | wrap             | warp
          run clock --kernal warp                    | --kernal         | --kernel
          run clock --threads 0                      | threads          | 1 to 1024
          run clock --threads two                    | --threads        | two
          run clock --end 5                          | --end            | ms, s
          run clock --end 5parsecs                   | parsecs          | ms, s
          run clock --warm-up 1s                     | --warm-up        | 3.5ms
          run clock --max-events 0                   | --max-events     | at least 1
          run clock --set cheat                      | --set            | KEY=VALUE
          run clock --topology map.gml               | topology         | fail-at
          run phold-small --set lp=4                 | lp               | lookahead
          run phold-small --set remote=2             | remote           | 0.0 to 1.0
          run phold-small --set mean=1us             | mean             | 100us
          run clock --set kernel.window=off          | kernel.window    | kernel.event-list
          compare clock nowhere                      | nowhere          | phold-zero
          compare clock --kernels cel,wrap           | wrap             | warp
          compare clock --kernels wai:null           | wai:null         | NAME:KEY=VALUE
          compare clock --kernels wai:protocol=x     | protocol         | conditional
          compare clock --threads 1,0                | threads          | 1 to 1024
          compare clock --repeats 0                  | repeats          | 1 to 1000
          compare clock --forks 0                    | forks            | 1 to 1000
          compare clock --events 5                   | --events         | at least 10000
          compare clock --set kernel.colour=red      | kernel.colour    | kernel.protocol
          compare clock --vary fail-at               | --vary           | KEY=A,B,C
          compare clock --vary size=1,2              | size             | fail-at
          compare clock --jvm-warm-up 3              | --jvm-warm-up    | ms, s
          report nowhere                             | nowhere          | runs.json
          """)
  void aMistakeGetsOneLineWithItsCauseAndTheChoices(String command, String cause, String choices) {
    assertRefused(CommandResult.of(command), cause, choices);
  }

  @Test
  void anUnwritablePlaceIsRefusedBeforeAnyRun() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertRefused(CommandResult.of("compare phold-large --out", file), "cannot write", "file");
    assertRefused(
        CommandResult.of("compare phold-large --out", file.resolve("below")), "cannot write");
    assertRefused(
        CommandResult.of("run phold-large --trace", folder.resolve("no/trace")), "does not exist");
    assertRefused(CommandResult.of("run phold-large --trace", folder), "is a folder");
  }

  @Test
  void aFileThatIsNoScenarioIsRefused() throws IOException {
    assertRefused(
        CommandResult.of("run", Files.writeString(folder.resolve("notes.txt"), "hello")),
        "notes.txt");
  }

  @Test
  void aNameCannotBreakTheLineOrSteerTheTerminal() {
    assertRefused(CommandResult.of("run", "a\n\u001b[2Jb"), "'a [2Jb'");
  }
}
