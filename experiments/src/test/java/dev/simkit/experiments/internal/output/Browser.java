package dev.simkit.experiments.internal.output;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.experiments.internal.timing.ChildProcess;
import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Opens a page in headless Chromium, away from the files beside it and with no network. */
public final class Browser {
  private Browser() {}

  /**
   * What the page turned out to hold.
   *
   * @param drawn the images that rendered
   * @param outside the elements that refer to anything outside the page
   * @param injected the elements that only a hostile name could have made
   */
  public record View(int drawn, int outside, int injected, String text) {}

  /** Skips the test if Chromium is not installed. */
  public static View open(Path page, Path scratch) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> new File(bin, "chromium").canExecute()),
        "chromium is not installed");
    Files.copy(page, scratch.resolve("report.html"));
    Path probe =
        Files.writeString(
            scratch.resolve("probe.html"),
            """
            <meta charset="utf-8"><script>
            function inspect(page) {
              document.title = encodeURIComponent(JSON.stringify({
                drawn: [...page.images].filter(image => image.naturalWidth > 600).length,
                outside: page.querySelectorAll('[src]:not([src^="data:"]), [href]:not([href^="data:"])').length,
                injected: page.querySelectorAll('script, b, i').length,
                text: page.body.textContent}));
            }
            </script><iframe src="report.html" onload="inspect(this.contentDocument)"></iframe>
            """);
    try (ChildProcess browser = new ChildProcess(Duration.ofMinutes(2))) {
      browser.run(
          List.of(
              "chromium",
              "--headless",
              "--no-sandbox",
              "--disable-gpu",
              "--allow-file-access-from-files",
              "--disable-background-networking",
              "--host-resolver-rules=MAP * ~NOTFOUND",
              "--user-data-dir=" + scratch.resolve("profile"),
              "--dump-dom",
              probe.toUri().toString()));
      String title =
          Files.readString(browser.output()).replaceFirst("(?s).*<title>(.*)</title>.*", "$1");
      return new JsonMapper()
          .readValue(URLDecoder.decode(title, StandardCharsets.UTF_8), View.class);
    }
  }
}
