package dev.simkit.api.process;

import dev.simkit.api.Results;
import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Statistic;
import dev.simkit.api.internal.StatisticSink;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Warns of the processes that still wait in a line when their LP has nothing left to do. A process
 * has no name, so it is known by what it waits for, what it holds and its next step. This reports
 * no figure, and so is no part of the fingerprint.
 */
final class StrandedProcesses extends Statistic {
  /** What the processes of one warning have in common. */
  private record Wait(String awaited, String held, String nextStep, boolean mayBeIdle) {}

  private final Scheduler scheduler;

  StrandedProcesses(LpCore lp, Scheduler scheduler) {
    super(lp, "(stranded processes)");
    this.scheduler = scheduler;
  }

  @Override
  protected void contribute(int lp, StatisticSink sink) {
    if (scheduler.firstLine == null || scheduler.hasAgenda()) {
      return;
    }
    Stream.iterate(scheduler.firstLine, Objects::nonNull, line -> line.nextLine)
        .flatMap(WaitingLine::processes)
        // With nothing on the agenda, a timeout is for ever: the model expects to wait so long.
        .filter(process -> !process.hasTimeout())
        .sorted(
            Comparator.<SimProcess>comparingLong(process -> process.joinedAt)
                .thenComparingLong(process -> process.arrival))
        .collect(Collectors.groupingBy(this::waitOf, LinkedHashMap::new, Collectors.toList()))
        .forEach((wait, processes) -> sink.warning(lp, describe(wait, processes)));
  }

  private Wait waitOf(SimProcess process) {
    WaitingLine line = Objects.requireNonNull(process.line);
    String held = heldBy(process);
    return new Wait(
        (process.isPreempted() ? "to get back " : "for ")
            + line.awaited().orElseGet(() -> signalName(line)),
        held,
        nameOf(Store.unwrap(process.nextStep())),
        held.isEmpty() && (line.awaited().isEmpty() || Store.isTaking(process.nextStep())));
  }

  /** Idle servers get no time, so that those of many LPs make one warning. */
  private String describe(Wait wait, List<SimProcess> processes) {
    String since = LpActions.plan(owner).model().tick().format(processes.get(0).joinedAt);
    return "ran out of events with %s waiting %s%s%s (next step: %s)%s"
        .formatted(
            processes.size() == 1 ? "1 process" : processes.size() + " processes",
            wait.awaited,
            wait.mayBeIdle ? "" : " since " + since,
            wait.held.isEmpty() ? "" : ", holding " + wait.held,
            wait.nextStep,
            wait.mayBeIdle
                ? "; if that is an idle server, give its wait a timeout of Long.MAX_VALUE"
                : "");
  }

  private static String heldBy(SimProcess process) {
    TreeSet<String> names = new TreeSet<>();
    for (Claim claim = process.latestClaim; claim != null; claim = claim.earlier) {
      if (!claim.lost) {
        names.add("'" + claim.resource.name + "'");
      }
    }
    return String.join(" and ", names);
  }

  /** A signal has no name but that of the LP's field that holds it, if one does. */
  private String signalName(WaitingLine line) {
    return ClassDescription.of(owner).references.stream()
        .filter(
            field ->
                Introspection.read(field, owner) instanceof Signal held && held.line.equals(line))
        .findFirst()
        .map(field -> "the signal '" + field.getName() + "'")
        .orElse("a signal");
  }

  private static String nameOf(Object step) {
    Class<?> type = step.getClass();
    if (type.getNestHost() == SimProcess.class) {
      return "its end";
    }
    if (!type.isHidden()) {
      return Introspection.nameOf(type);
    }
    try {
      SerializedLambda form = Introspection.formOf(step);
      String host = form.getImplClass().substring(form.getImplClass().lastIndexOf('/') + 1);
      // The compiler calls the body of a lambda in the method m "lambda$m$...".
      String[] parts = form.getImplMethodName().split("\\$", -1);
      boolean isLambda = parts.length > 1 && parts[0].equals("lambda");
      return (isLambda ? "a lambda in " : "")
          + host.replace('$', '.')
          + "."
          + parts[isLambda ? 1 : 0];
    } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
      return "a lambda in " + Introspection.nameOf(type.getNestHost());
    }
  }

  @Override
  protected void report(Results out) {}

  @Override
  protected void restore(int slot, long old) {}
}
