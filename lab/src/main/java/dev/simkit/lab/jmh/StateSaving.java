package dev.simkit.lab.jmh;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.state.LongQueue;
import dev.simkit.kernels.internal.state.FieldCopier;
import dev.simkit.kernels.internal.state.LpState;
import dev.simkit.kernels.internal.state.SavingMethod;
import dev.simkit.kernels.internal.state.StateSaver;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One event on an LP of each shape: with no saving, with saving, and with saving and undoing. */
@SuppressWarnings("NullAway.Init")
public class StateSaving extends BenchmarkDefaults {
  @Param({"fields", "array", "queue"})
  public String state;

  @Param({"none", "auto", "incremental", "copy"})
  public String saving;

  private final EventBlock event = new EventBlock(1);
  private EventDriver driver;
  private StateSaver saver;
  private FieldCopier copier;
  private @Nullable LpState saved;

  /** Builds the LP, and keeps its first event to run again and again. */
  @Setup
  public void build() {
    Model model = new Model();
    model.add("lp", () -> lp(state));
    driver = new EventDriver(model, (source, index) -> event.set(0, source, index));
    saver =
        new StateSaver(
            driver.run(),
            saving.equals("none")
                ? SavingMethod.INCREMENTAL
                : SavingMethod.valueOf(saving.toUpperCase(Locale.ROOT)));
    copier = saver.copierFor(driver.lp(0));
    saved = saving.equals("none") ? null : new LpState(driver.lp(0), saver);
  }

  /** Runs an event that commits. */
  @Benchmark
  public void commit() {
    run();
    saver.journal().dropBefore(saver.journal().position());
  }

  /** Runs an event that is rolled back, where there is a log to roll it back with. */
  @Benchmark
  public void undo() {
    Journal journal = saver.journal();
    long before = journal.position();
    run();
    if (saved != null) {
      saved.undo(journal, before + copier.entries(), journal.position());
      copier.restore(driver.lp(0), journal, before);
    }
    journal.dropBefore(journal.position());
  }

  private void run() {
    copier.save(driver.lp(0), saver.journal());
    driver.execute(event, 0);
    if (saved != null) {
      saved.saveChanges(saver);
    }
  }

  private static Lp lp(String state) {
    return switch (state) {
      case "fields" -> new Fields();
      case "array" -> new PlainArray();
      case "queue" -> new Backlog();
      default -> throw new IllegalArgumentException("no state is called " + state);
    };
  }

  private abstract static class Started extends Lp {
    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }
  }

  /** Eight plain fields, of which an event changes two. */
  @SuppressWarnings("unused") // The saver reads them.
  private static final class Fields extends Started {
    private long cells;
    private long bytes;
    private long drops;
    private long lastSent;
    private int credits;
    private int phase;
    private double load;
    private boolean busy;

    @Override
    protected void process(Event event) {
      cells++;
      bytes += 53;
    }
  }

  /** A plain array of 64 elements, of which an event changes one. */
  private static final class PlainArray extends Started {
    private final long[] counts = new long[64];

    @Override
    protected void process(Event event) {
      counts[random().nextInt(counts.length)]++;
    }
  }

  /** A container of 10,000 cells, to which an event adds one and from which it takes one. */
  private static final class Backlog extends Started {
    private final LongQueue cells = new LongQueue();

    Backlog() {
      LongStream.range(0, 10_000).forEach(cells::add);
    }

    @Override
    protected void process(Event event) {
      cells.add(cells.remove());
    }
  }
}
