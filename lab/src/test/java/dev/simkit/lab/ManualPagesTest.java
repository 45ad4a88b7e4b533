package dev.simkit.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.cli.internal.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Keeps the manual true, in the one module that has every command. {@link ManualScriptsTest} runs
 * the commands that need files or processes.
 */
class ManualPagesTest {
  private static final Path RESULTS = ManualPage.ROOT.resolve("results");

  static List<ManualPage> pages() throws IOException {
    return ManualPage.all();
  }

  static Stream<ManualCommand> commands() throws IOException {
    return pages().stream()
        .flatMap(page -> page.blocks().stream())
        .filter(block -> List.of("sh", "").contains(block.language()))
        .flatMap(ManualPage.Block::lines)
        .flatMap(line -> ManualCommand.on(line).stream());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandIsAcceptedAndIfSelfContainedSucceeds(ManualCommand command) {
    String[] words = command.shortened().toArray(String[]::new);
    if (command.isSelfContained() && !command.isMarked()) {
      StringWriter err = new StringWriter();
      int code =
          Main.execute(
              command.commandLine(),
              new PrintWriter(Writer.nullWriter()),
              new PrintWriter(err),
              words);
      assertThat(code).as(err.toString()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aSentenceNamesOnlyCommandsAndOptionsThatExist(ManualPage page) {
    CommandLine lab = Lab.commandLine();
    for (String mention : page.mentions().filter(text -> !text.equals("lab")).toList()) {
      List<String> words = List.of(mention.replaceFirst("^lab\\s+", "").split("\\s+"));
      assertThat(lab.getSubcommands()).as(mention).containsKey(words.get(0));
      assertThat(lab.getSubcommands().get(words.get(0)).getCommandSpec().optionsMap().keySet())
          .as(mention)
          .containsAll(words.stream().filter(word -> word.startsWith("--")).toList());
    }
  }

  @Test
  void theManualNamesEveryCommandAndOption() throws IOException {
    String manual = pages().stream().map(ManualPage::text).collect(Collectors.joining());
    assertThat(
            Main.commandLine().getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .flatMap(
                    command ->
                        Stream.concat(
                            Stream.of(command.name()),
                            command.options().stream()
                                .map(CommandLine.Model.OptionSpec::longestName))))
        .filteredOn(name -> !manual.contains("`" + name))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndHeadingThatExist(ManualPage page) {
    page.links()
        .filter(link -> !target(page, link).startsWith(RESULTS))
        .forEach(link -> follow(page, link));
  }

  @Test
  void soDoesEveryLinkToWhatTheSuiteWrites() throws IOException {
    assumeTrue(Files.exists(RESULTS.resolve("suite.json")), "the suite has not been run");
    for (ManualPage page : pages()) {
      page.links()
          .filter(link -> target(page, link).startsWith(RESULTS))
          .forEach(link -> follow(page, link));
    }
  }

  private static Path target(ManualPage page, String link) {
    return link.startsWith("#")
        ? page.path()
        : page.path().resolveSibling(link.split("#", 2)[0]).normalize();
  }

  private static void follow(ManualPage page, String link) {
    assertThat(target(page, link)).as("%s links to %s", page, link).exists();
    if (link.contains("#")) {
      assertThat(ManualPage.read(target(page, link)).anchors())
          .as("%s links to %s", page, link)
          .contains(link.split("#", 2)[1]);
    }
  }
}
