package dev.simkit.lab;

import dev.simkit.api.InputException;
import dev.simkit.cli.internal.Console;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Unmatched;

/** {@code simkit lab jmh}. */
@Command(
    name = "jmh",
    description = {
      "Run the JMH benchmarks: EventLists, StateSaving, HandOver, Allocation and CheckpointTimes.",
      "Name some to run only those. JMH's own options pass through, such as -p kernel=warp."
    })
final class JmhCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();
  @Unmatched private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() {
    try {
      CommandLineOptions given = new CommandLineOptions(arguments.toArray(String[]::new));
      ChainedOptionsBuilder options = new OptionsBuilder().parent(given).shouldFailOnError(true);
      if (!given.getParameter("kernel").hasValue()) {
        options.param(
            "kernel",
            KernelSelection.everyKernel().stream().map(KernelChoice::name).toArray(String[]::new));
      }
      new Runner(options.build()).run();
      return ExitCode.OK;
    } catch (CommandLineOptionException e) {
      throw new InputException("JMH: " + e.getMessage(), e);
    } catch (NoBenchmarksException e) {
      throw new InputException(
          "no benchmark matches " + arguments + "; see 'simkit lab jmh --help'", e);
    } catch (RunnerException e) {
      console.error("JMH: " + e.getMessage());
      return ExitCode.SOFTWARE;
    }
  }
}
