package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.atm.internal.file.BuiltInFiles;
import dev.simkit.experiments.internal.workload.Scenarios;
import dev.simkit.ip.internal.file.IpNetworkFile;
import dev.simkit.text.internal.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code simkit show}. */
@Command(
    name = "show",
    description = "Print a built-in scenario file, to start your own from.",
    footerHeading = "%nExample:%n",
    footer = "  simkit show wnet-1 > mine.yaml")
final class ShowCommand implements Runnable {
  @Mixin private Console console = new Console();

  @Parameters(
      paramLabel = "NAME",
      description = "An ATM scenario, a file that one extends, 'defaults' or 'ip-defaults'.")
  private String name = "";

  @Override
  public void run() {
    try {
      TextFile file =
          name.equals("ip-defaults") ? IpNetworkFile.defaults() : BuiltInFiles.read(name);
      console.out().print(file.text());
    } catch (InputException unknown) {
      if (Scenarios.named(name).isEmpty()) {
        throw unknown;
      }
      throw new InputException(
          "'%s' is built by code and has no file; 'simkit list %s' shows its settings"
              .formatted(name, name),
          unknown);
    }
  }
}
