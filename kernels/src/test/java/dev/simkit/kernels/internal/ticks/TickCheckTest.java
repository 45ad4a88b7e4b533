package dev.simkit.kernels.internal.ticks;

import static dev.simkit.api.Tick.NANOSECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.Distribution;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ModelException;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.process.ProcessLp;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Right and wrong models share this class and their LPs, and only the wrong ones are refused. */
class TickCheckTest {
  private static final long MILLISECOND = 1_000_000;
  private static final long PICOSECOND_GAP = Time.millis(1);
  private static final Pace FINE = new Pace(Time.millis(1));
  private static final Pace COARSE = new Pace(MILLISECOND);

  private record Pace(long gap) {}

  /** Has an event after each gap. */
  private static class Clock extends Lp {
    long gap;

    Clock() {
      this(Time.millis(1));
    }

    Clock(long gap) {
      this.gap = gap;
    }

    long delay() {
      return gap;
    }

    @Override
    protected void initialize() {
      send(self(), delay(), 0);
    }

    @Override
    protected void process(Event event) {
      initialize();
    }
  }

  /** A scenario that checks its settings as the command line does. */
  private abstract static class Reader implements Scenario {
    @Override
    public String name() {
      return "reader";
    }

    @Override
    public String description() {
      return "";
    }

    void check() {
      Settings settings = Settings.of(Map.of());
      TickCheck.requireOfSettings(this, settings, build(settings).tick());
    }
  }

  /** Makes a model that lasts for ten and a half milliseconds. */
  private static Model model(Tick tick, Supplier<Lp> lp) {
    Model model = new Model(tick).until(tick.millis(10.5));
    model.add("clock", lp);
    return model;
  }

  private static void mustTickEachMillisecond(Model model) {
    assertThat(Simulation.of(model).run().committedEvents()).isEqualTo(10);
  }

  private static void mustRefuse(Model model, String... words) {
    assertThatThrownBy(Simulation.of(model)::run)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void theErrorNamesTheCallItsLineAndTheRemedy() {
    int line = new Throwable().getStackTrace()[0].getLineNumber();
    Model model = new Model(Tick.SECOND).until(Time.hours(1) / 2);

    mustRefuse(
        model,
        "the model counts seconds, but Time.hours in %s (line %s) gives picoseconds: write Tick.SECOND.hours"
            .formatted(TickCheckTest.class.getName(), line + 1));
  }

  @Test
  void aSettingThatIsReadWithoutATickIsRefused() {
    Pace pace = new Pace(Settings.of(Map.of()).duration("gap", "1ms"));

    mustRefuse(
        model(NANOSECOND, () -> new Clock(pace.gap())),
        "Settings.duration in",
        "give Tick.NANOSECOND as its last argument");
  }

  @Test
  void picosecondsInAConstructorThatAFactoryCallsAreRefused() {
    mustRefuse(model(NANOSECOND, Clock::new), "Time.millis in", "$Clock");
  }

  @Test
  void picosecondsInAConstantAreRefused() {
    int slots = Integer.parseInt("3");

    mustRefuse(model(NANOSECOND, () -> new Clock(slots * PICOSECOND_GAP)), "Time.millis in");
  }

  @Test
  void picosecondsInADistributionAreRefused() {
    class Poisson extends Clock {
      final Distribution gaps = Distribution.exponential((double) Time.micros(5)).plus(1);

      Poisson() {
        super(1);
      }

      @Override
      long delay() {
        return Math.max(1, gaps.ticks(random()));
      }
    }

    mustRefuse(model(NANOSECOND, Poisson::new), "Time.micros in");
  }

  @Test
  void picosecondsInAStepOfAProcessAreRefused() {
    class Sleeper extends ProcessLp {
      @Override
      protected void initialize() {
        start(process -> process.hold(Time.seconds(1)));
      }
    }

    mustRefuse(model(NANOSECOND, Sleeper::new), "Time.seconds in");
  }

  @Test
  void ticksThatAreComparedWithPicosecondsOrTakenForThemAreRefused() {
    class Late extends Lp {
      @Override
      protected void process(Event event) {
        trace(event.time() > Time.minutes(1) ? "late" : "early");
      }

      @Override
      protected void report(Results out) {
        out.value("rate", 10 / Time.toSeconds(now()));
      }
    }

    mustRefuse(model(NANOSECOND, Late::new), "Time.minutes in", "write Tick.NANOSECOND.toSeconds");
  }

  @Test
  void whatTheSameClassesDoForOtherModelsDoesNotCount() {
    mustTickEachMillisecond(model(NANOSECOND, () -> new Clock(COARSE.gap())));
  }

  @Test
  void oneMethodMayBuildModelsInBothTicks() {
    mustTickEachMillisecond(model(Tick.PICOSECOND, () -> new Clock(FINE.gap())));
    mustTickEachMillisecond(model(Tick.PICOSECOND, Clock::new));
    mustTickEachMillisecond(model(NANOSECOND, () -> new Clock(MILLISECOND)));
  }

  @Test
  void oneMethodMayChooseBetweenModels() {
    for (boolean fine : new boolean[] {false, true}) {
      Model model = fine ? new Model() : new Model(NANOSECOND);
      model.add("clock", () -> new Clock(fine ? Time.millis(1) : MILLISECOND));

      mustTickEachMillisecond(model.until(model.tick().millis(10.5)));
    }
  }

  @Test
  void codeMayAskForItsTick() {
    Tick tick = Tick.valueOf("NANOSECOND");
    long gap =
        switch (tick) {
          case PICOSECOND -> Time.millis(1);
          default -> tick.millis(1);
        };

    mustTickEachMillisecond(model(tick, () -> new Clock(gap)));
  }

  @Test
  void codeMayConvertPicosecondsItself() {
    long picoseconds = Settings.of(Map.of()).duration("gap", "1ms");
    long perTick = Time.nanos(1);
    long[] gaps = {picoseconds / perTick};
    long bySeconds = NANOSECOND.seconds(Time.toSeconds(picoseconds));
    long byUnit = TimeUnit.MICROSECONDS.toMillis(picoseconds);
    long byFactor = Math.round(1e-3 * (double) picoseconds);

    mustTickEachMillisecond(model(NANOSECOND, () -> new Clock(gaps[0])));
    mustTickEachMillisecond(model(NANOSECOND, () -> new Clock(picoseconds / perTick)));
    mustTickEachMillisecond(model(NANOSECOND, () -> new Clock(bySeconds)));
    mustTickEachMillisecond(model(NANOSECOND, () -> new Clock(byUnit)));
    mustTickEachMillisecond(model(NANOSECOND, () -> new Clock(byFactor)));
  }

  @Test
  void anLpMayKeepPicosecondsAndConvertThemLater() {
    class Converting extends Clock {
      Converting() {
        gap /= 1000;
      }

      @Override
      protected void report(Results out) {
        out.value("seconds", Time.toSeconds(now() * 1000));
        out.value("the same", 1000 * Time.toSeconds(now()));
        out.count("picoseconds", Time.seconds(1));
      }
    }

    mustTickEachMillisecond(model(NANOSECOND, Converting::new));
  }

  @Test
  void aScenarioThatHoldsSeveralModelsHasItsSettingsCheckedAsTheyAreRead() {
    Reader reader =
        new Reader() {
          @Override
          public Model build(Settings settings) {
            Model model = settings.flag("fine", false) ? new Model() : new Model(NANOSECOND);
            return model.until(settings.duration("gap", "1ms"));
          }
        };

    assertThatThrownBy(reader::check).hasMessageStartingWith("gap=1ms was read in picoseconds");
  }

  @Test
  void aScenarioMayConvertASettingInAHandler() {
    class Converting extends Clock {
      Converting(long picoseconds) {
        super(picoseconds);
      }

      @Override
      long delay() {
        return gap / 1000;
      }
    }
    Reader reader =
        new Reader() {
          @Override
          public Model build(Settings settings) {
            long gap = settings.duration("gap", "1ms");
            return model(NANOSECOND, () -> new Converting(gap));
          }
        };

    reader.check();
    mustTickEachMillisecond(reader.build(Settings.of(Map.of())));
  }
}
