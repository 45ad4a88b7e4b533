package dev.simkit.lab;

import dev.simkit.cli.internal.Main;
import picocli.CommandLine;

/**
 * The entry point: every ordinary command, with other simulators on the class path, and one more.
 */
public final class Lab {
  private Lab() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    Main.exit(commandLine(), args);
  }

  static CommandLine commandLine() {
    return Main.commandLine().setCommandName("simkit lab").addSubcommand(new JmhCommand());
  }
}
