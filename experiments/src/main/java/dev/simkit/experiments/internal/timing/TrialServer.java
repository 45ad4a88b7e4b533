package dev.simkit.experiments.internal.timing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.RunObserver;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.Experiment;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The main class of a {@link ChildJvm}: it answers each line of its standard input with one line.
 * It marks its replies, because models and JVM logs may write anything to the same stream.
 */
public final class TrialServer {
  static final String MARK = "simkit-reply ";

  private final ObjectMapper json = new JsonMapper();

  /** They are kept because a federation's other processes must stay warm too. */
  private final Map<String, Simulator> simulators = new HashMap<>();

  private final Map<Trial, String> warnings = new HashMap<>();
  private final CompilerWatch compiler = new CompilerWatch();
  private boolean warmsUp;

  /** Asks for a warm-up if it has one, and otherwise for sampled runs or a timed one. */
  record Request(Trial trial, @Nullable JvmWarmUp warmUp, boolean sampled) {}

  /**
   * Has a measurement after a timed run, shares after sampled ones, and a line that says why after
   * a failure.
   */
  record Reply(
      @Nullable Measurement measurement,
      Map<Activity, Double> shares,
      @Nullable String failure,
      long peakHeapBytes) {}

  private TrialServer() {}

  /** Serves until the input ends. */
  public static void main(String[] none) throws IOException {
    ProcessHandle.current().parent().ifPresent(TrialServer::haltWith);
    TrialServer server = new TrialServer();
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      System.out.writeBytes((MARK + server.serve(line) + "\n").getBytes(StandardCharsets.UTF_8));
      System.out.flush();
    }
  }

  /** Does in this JVM what a child would do, so that the launcher can archive those classes. */
  public static void loadClasses(Trial trial) throws IOException {
    TrialServer server = new TrialServer();
    server.json.readValue(
        server.serve(server.json.writeValueAsString(new Request(trial, null, false))), Reply.class);
  }

  private String serve(String line) throws IOException {
    Request request = json.readValue(line, Request.class);
    Measurement measurement = null;
    Map<Activity, Double> shares = Map.of();
    String failure = null;
    try {
      if (request.warmUp != null) {
        warmUp(request.trial, request.warmUp);
      } else if (request.sampled) {
        Trial trial = request.trial;
        shares =
            TimeSampler.sample(
                trial.threads(), observer -> run(trial, trial.span().toTicks(), observer));
      } else {
        measurement =
            run(request.trial, request.trial.span().toTicks(), null)
                .withWarning(warnings.get(request.trial));
      }
    } catch (InputException | ModelException | UncheckedIOException e) {
      failure = String.valueOf(e.getMessage());
    } catch (OutOfMemoryError e) {
      failure = Text.outOfMemory();
    }
    if (failure != null) {
      simulators.values().forEach(Simulator::finish);
    }
    return json.writeValueAsString(new Reply(measurement, shares, failure, peakHeapBytes()));
  }

  private void warmUp(Trial trial, JvmWarmUp warmUp) {
    Model model = trial.workload().prepare().model();
    long from = trial.span().fromTicks();
    long end = Math.min(trial.span().toTicks(), model.endTime().orElse(EventKey.NEVER));
    long first = end == EventKey.NEVER ? model.tick().perSecond() / 1000 : (end - from) / 512;
    warmsUp = true;
    DoubleSupplier clock = () -> (double) System.nanoTime() / 1e9;
    if (!warmUp.run(
        ticks -> run(trial, from + ticks, null),
        clock,
        compiler::eventSeconds,
        first,
        end - from)) {
      warnings.put(
          trial,
          "the JIT compiler was still busy after %s s of warm-up; give a longer --jvm-warm-up"
              .formatted(Text.figure(warmUp.seconds())));
    }
  }

  /** Builds the model anew, as a run may change objects that its scenario made. */
  private Measurement run(Trial trial, long latestEndTicks, @Nullable RunObserver observer) {
    compiler.startRun();
    Experiment experiment = trial.workload().prepare();
    long end = Math.min(latestEndTicks, experiment.model().endTime().orElse(EventKey.NEVER));
    Simulator simulator = simulators.computeIfAbsent(trial.kernel().name(), Simulator::named);
    System.gc();
    TimedSpan span =
        new TimedSpan(trial.span().to(end), warmsUp ? compiler::awaitIdle : () -> {}, observer);
    return simulator.run(experiment, trial.kernel().options(), trial.threads(), span);
  }

  private static long peakHeapBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getPeakUsage().getUsed())
        .sum();
  }

  /** Ends this JVM when its parent has gone, even in the middle of a run. */
  private static void haltWith(ProcessHandle parent) {
    Thread watcher =
        new Thread(
            () -> {
              while (parent.isAlive()) {
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
              }
              Runtime.getRuntime().halt(1);
            },
            "simkit-parent-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }
}
