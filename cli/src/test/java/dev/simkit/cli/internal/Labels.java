package dev.simkit.cli.internal;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;

/** One LP whose name, result and trace hold a given text. Its report traces a last line. */
public final class Labels implements Scenario {
  @Override
  public String name() {
    return "labels";
  }

  @Override
  public String description() {
    return "Any text";
  }

  @Override
  public Model build(Settings settings) {
    String text = settings.text("text", "plain");
    Model model = new Model();
    model.add(text, () -> new Speaker(text));
    return model.until(2);
  }

  private static final class Speaker extends Lp {
    private final String text;

    Speaker(String text) {
      this.text = text;
    }

    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      trace(text);
      send(self(), 1, 0);
    }

    @Override
    protected void report(Results out) {
      trace("goodbye");
      out.total(text, 1);
    }
  }
}
