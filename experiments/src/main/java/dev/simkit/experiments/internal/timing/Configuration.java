package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Tick;
import dev.simkit.api.internal.EventKey;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.Map;
import java.util.Objects;

/**
 * One row of a table of speeds: a workload on a kernel with some threads.
 *
 * @param value the varied parameter's value, or empty
 * @param from the time from which it is timed, with its unit, or empty
 * @param end the end time with its unit, or empty if there is none
 * @param label the kernel as reports name it: without a varied option, so it is one curve
 * @param copy 1, or more if the same configuration is given again to be compared with itself
 */
public record Configuration(
    String scenario,
    String value,
    String from,
    String end,
    KernelChoice label,
    int copy,
    Trial trial) {
  /** Returns the only copy of a configuration that varies no option of its kernel. */
  public static Configuration of(
      String scenario, String value, Workload workload, KernelSetup setup) {
    String end = Objects.requireNonNullElse(workload.end(), "");
    return new Configuration(
        scenario,
        value,
        "",
        end,
        setup.kernel(),
        1,
        new Trial(workload, setup.kernel(), setup.threads()));
  }

  public Configuration until(String newEnd) {
    Trial changed = new Trial(trial.workload().until(newEnd), trial.kernel(), trial.threads());
    return new Configuration(scenario, value, from, newEnd, label, copy, changed);
  }

  /** Returns the same with an option that its label does not show. */
  public Configuration withUnlabelled(String option, String setting) {
    Trial changed =
        new Trial(
            trial.workload(),
            trial.kernel().withDefaults(Map.of(option, setting)),
            trial.threads(),
            trial.span());
    return new Configuration(scenario, value, from, end, label, copy, changed);
  }

  /** Returns the same with only a part of its run. */
  public Configuration over(Span span, Tick tick) {
    Trial changed = new Trial(trial.workload(), trial.kernel(), trial.threads(), span);
    String to = span.toTicks() == EventKey.NEVER ? end : tick.format(span.toTicks());
    return new Configuration(
        scenario, value, tick.format(span.fromTicks()), to, label, copy, changed);
  }

  public String describe() {
    return Text.format(
        "%s%s, %s%s, %s",
        scenario,
        value.isEmpty() ? "" : " at " + value,
        label,
        copyMark(),
        TimedRun.describeThreads(label.name(), trial.threads()));
  }

  /** Returns what follows the kernel's name in a further copy. */
  String copyMark() {
    return copy == 1 ? "" : " #" + copy;
  }
}
