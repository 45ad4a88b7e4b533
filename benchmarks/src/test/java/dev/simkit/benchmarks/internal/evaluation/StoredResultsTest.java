package dev.simkit.benchmarks.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the README's figures to the stored runs. */
class StoredResultsTest {
  private static final Path README = Path.of("../README.md");
  private static final Path FOUND = Path.of("target/README.md");
  private static final Pattern GENERATED =
      Pattern.compile("(?s)(?<=<!-- From results/suite.json -->\n).*(?=<!-- End -->)");

  @Test
  void theReadmesTableIsTheOneThatTheStoredRunsGive(@TempDir Path folder) throws IOException {
    Files.copy(Path.of("../results/suite.json"), folder.resolve("suite.json"));
    SuiteData data = SuiteFolder.claim(folder).read();
    assertThat(data.problems()).isEmpty();
    String table =
        String.join("\n", new Headline(data).table().markdown()).replaceAll(" {2,}", " ");
    Matcher block = GENERATED.matcher(Files.readString(README));
    assertThat(block.find()).isTrue();
    Files.writeString(FOUND, block.replaceFirst(Matcher.quoteReplacement("\n" + table + "\n\n")));
    assertThat(README)
        .as("after a new suite, copy %s to %s", FOUND, README)
        .hasSameTextualContentAs(FOUND);
  }
}
