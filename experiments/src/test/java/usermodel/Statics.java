package usermodel;

import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.logging.Logger;

/**
 * A user's scenario, outside SimKit's packages. Building it uses the nested class that the setting
 * {@code uses} names, and the model ends at the tick which that class supplies.
 */
public final class Statics implements Scenario {
  @Override
  public String name() {
    return "statics";
  }

  @Override
  public String description() {
    return "each kind of static field";
  }

  @Override
  public Model build(Settings settings) {
    String name = Statics.class.getName() + "$" + settings.text("uses", "Constants");
    try {
      Object used = Class.forName(name).getDeclaredConstructor().newInstance();
      return new Model().until(((IntSupplier) used).getAsInt());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static final class Constants implements IntSupplier {
    static final Map<String, List<Colour>> PALETTES = Map.of("warm", List.of(Colour.RED));
    static final IntUnaryOperator HALF = number -> number / 2;
    static final Logger LOG = Logger.getAnonymousLogger();
    @ReadOnly static final int[] TABLE = {2};

    enum Colour {
      RED("red");

      final String word;

      Colour(String word) {
        this.word = word;
      }
    }

    @Override
    public int getAsInt() {
      return switch (Colour.values()[0]) {
        case RED -> HALF.applyAsInt(TABLE[0]);
      };
    }
  }

  static final class Plain implements IntSupplier {
    static int count;

    @Override
    public int getAsInt() {
      return ++count;
    }
  }

  static final class Marked implements IntSupplier {
    @ReadOnly static String text = "";

    @Override
    public int getAsInt() {
      text += "x";
      return text.length();
    }
  }

  static final class InArray implements IntSupplier {
    static final int[] COUNT = {0};

    @Override
    public int getAsInt() {
      return ++COUNT[0];
    }
  }

  static final class InRecord implements IntSupplier {
    static final Registry REGISTRY = new Registry(new ArrayList<>());

    record Registry(List<String> names) {}

    @Override
    public int getAsInt() {
      REGISTRY.names.add("");
      return REGISTRY.names.size();
    }
  }

  static final class InEnum implements IntSupplier {
    @SuppressWarnings("ImmutableEnumChecker")
    enum Singleton {
      INSTANCE;

      int count;
    }

    @Override
    public int getAsInt() {
      return ++Singleton.INSTANCE.count;
    }
  }

  static final class InBody implements IntSupplier {
    @SuppressWarnings("ImmutableEnumChecker")
    enum Only implements IntSupplier {
      INSTANCE {
        final int[] counts = {0};

        @Override
        public int getAsInt() {
          return ++counts[0];
        }
      }
    }

    @Override
    public int getAsInt() {
      return Only.INSTANCE.getAsInt();
    }
  }

  static final class Native implements IntSupplier {
    @Override
    public int getAsInt() {
      throw new UnsatisfiedLinkError(
          "Native Library libm.so already loaded in another classloader");
    }
  }
}
