package dev.simkit.experiments.internal.timing;

import dev.simkit.api.internal.Release;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.process.JavaCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Where measurements were taken.
 *
 * @param jvmOptions less the launcher's, which only shorten start-up
 * @param version SimKit's
 */
public record Machine(
    String processor,
    int cores,
    String system,
    String jvm,
    List<String> jvmOptions,
    long heapMegabytes,
    String version) {

  public static Machine current() {
    return new Machine(
        processorName(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        JavaCommand.options().stream()
            .filter(option -> option.matches("-(XX:|Xm|Xss).*"))
            .filter(option -> !option.matches("-XX:(.*Archive.*|.UnlockDiagnostic.*|-UsePerfData)"))
            .toList(),
        Runtime.getRuntime().maxMemory() >> 20,
        Release.version());
  }

  public String describe() {
    return Text.format(
        "%s, %s, %s; %s with a heap of up to %,d MB%s; SimKit %s.",
        processor,
        Text.count(cores, "core"),
        system,
        jvm,
        heapMegabytes,
        jvmOptions.isEmpty() ? "" : " (" + String.join(" ", jvmOptions) + ")",
        version);
  }

  private static String processorName() {
    String unknown = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", "Unknown processor");
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(unknown);
    } catch (IOException notLinux) {
      return unknown;
    }
  }
}
