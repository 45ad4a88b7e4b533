package dev.simkit.kernels.internal.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.LpCore;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings({
  "UnusedVariable",
  "ImmutableEnumChecker",
  "NonFinalStaticField",
  "StaticAssignmentInConstructor"
}) // These are the faults.
class InspectionTest {
  private static final long[] TABLE = {1, 2, 3};
  private static final long[][] ROWS = {{1}};
  private static final Map<String, List<Long>> LISTS = new TreeMap<>();
  private static final Set<String> NAMES = Set.of("a", "b");
  private static final AtomicLong SERIALS = new AtomicLong();
  private static final Random GENERATOR = new Random(1);
  private static final ThreadLocal<long[]> LOCAL = ThreadLocal.withInitial(() -> new long[1]);
  private static final LongSupplier CLOCK = System::nanoTime;
  private static final Logger LOG = Logger.getLogger("model");
  private static long count;
  @Deterministic private static long profiled;

  private static final class Registry {
    private static final Registry ONE = new Registry();
    private long next;

    static Registry instance() {
      return ONE;
    }

    long take() {
      return next++;
    }
  }

  private enum Colour {
    RED;
    final List<Long> seen = new ArrayList<>();
  }

  private interface Policy {
    long choose();
  }

  private record Timed() implements Policy {
    @Override
    public long choose() {
      return LocalDate.now(ZoneOffset.UTC).getYear();
    }
  }

  private record Fixed() implements Policy {
    @Override
    public long choose() {
      return 1;
    }
  }

  private abstract static class Case extends Lp {
    final long[] own = new long[3];
    final Map<String, Long> hashed = Map.of("a", 1L, "b", 2L);
    final Map<String, Long> sorted = new TreeMap<>(hashed);
    @ReadOnly final long[] routes = {1};

    abstract void run();

    @Override
    protected void process(Event event) {
      run();
    }
  }

  private static void addOne(long[] counts) {
    counts[0]++;
  }

  private static String firstOf(Iterable<String> names) {
    return names.iterator().next();
  }

  private static List<String> hazards(Lp lp) {
    return Inspection.of(new LpCore[] {lp}).hazards();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "the static field InspectionTest.count",
            new Case() {
              @Override
              void run() {
                count = now();
              }
            }),
        Arguments.of(
            "in the static field InspectionTest.TABLE",
            new Case() {
              @Override
              void run() {
                addOne(TABLE);
              }
            }),
        Arguments.of(
            "in the static field InspectionTest.TABLE",
            new Case() {
              @Override
              void run() {
                System.arraycopy(own, 0, TABLE, 0, 1);
              }
            }),
        Arguments.of(
            "in the static field InspectionTest.ROWS",
            new Case() {
              @Override
              void run() {
                Arrays.fill(ROWS[0], 2);
              }
            }),
        Arguments.of(
            "in the static field InspectionTest.LISTS",
            new Case() {
              @Override
              void run() {
                LISTS.get("a").add(1L);
              }
            }),
        Arguments.of(
            "in the static field InspectionTest.SERIALS",
            new Case() {
              @Override
              void run() {
                own[0] = SERIALS.incrementAndGet();
              }
            }),
        Arguments.of(
            "in the static field InspectionTest.LOCAL",
            new Case() {
              @Override
              void run() {
                LOCAL.get()[0]++;
              }
            }),
        Arguments.of(
            "Registry.take changes what is in the static field InspectionTest.Registry.ONE",
            new Case() {
              @Override
              void run() {
                own[0] = Registry.instance().take();
              }
            }),
        Arguments.of(
            "in the enum field InspectionTest.Colour.seen",
            new Case() {
              @Override
              void run() {
                Colour.RED.seen.add(1L);
              }
            }),
        Arguments.of(
            "generator in the static field InspectionTest.GENERATOR",
            new Case() {
              @Override
              void run() {
                own[0] = GENERATOR.nextLong();
              }
            }),
        Arguments.of(
            "generator (new Random)",
            new Case() {
              @Override
              void run() {
                own[0] = new Random().nextLong();
              }
            }),
        Arguments.of(
            "generator (ThreadLocalRandom.current)",
            new Case() {
              @Override
              void run() {
                own[0] = ThreadLocalRandom.current().nextLong();
              }
            }),
        Arguments.of(
            "wall clock (System.nanoTime)",
            new Case() {
              @Override
              void run() {
                own[0] = CLOCK.getAsLong();
              }
            }),
        Arguments.of(
            "identity hash code",
            new Case() {
              @Override
              void run() {
                own[0] = System.identityHashCode(this);
              }
            }),
        Arguments.of(
            "iterates over InspectionTest.NAMES",
            new Case() {
              @Override
              void run() {
                trace(firstOf(NAMES));
              }
            }),
        Arguments.of(
            "iterates over InspectionTest.Case.hashed",
            new Case() {
              @Override
              void run() {
                own[0] = List.copyOf(hashed.values()).get(0);
              }
            }),
        Arguments.of(
            "iterates over the result of Set.of",
            new Case() {
              @Override
              void run() {
                trace(String.join(",", Set.of("a", "b")));
              }
            }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void eachKindOfFaultIsNamedOnce(String words, Lp lp) {
    assertThat(hazards(lp)).singleElement().asString().contains(words);
  }

  @Test
  void readingTablesLoggingAndSettingUpRaiseNothing() {
    Lp lp =
        new Case() {
          @Override
          protected void initialize() {
            count++;
          }

          @Override
          void run() {
            own[0] += TABLE[1] + routes[0] + hashed.get("a") + new Random(7).nextLong();
            addOne(own);
            addOne(TABLE.clone());
            own[1] = new Registry().next;
            sorted.forEach((key, value) -> trace(key + NAMES.contains(key) + Colour.RED));
            trace(firstOf(new TreeSet<>(NAMES)));
            LOG.setLevel(null);
          }
        };
    assertThat(hazards(lp)).isEmpty();
  }

  private static final class Choosing extends Lp {
    @ReadOnly final List<Policy> policies;
    long chosen;

    Choosing(Policy policy) {
      policies = List.of(policy);
    }

    @Override
    protected void process(Event event) {
      chosen = policies.get(0).choose();
    }
  }

  @Test
  void onlyTheClassesAndLambdasThatAnLpHoldsCount() {
    assertThat(hazards(new Choosing(new Fixed()))).isEmpty();
    assertThat(hazards(new Choosing(new Timed())))
        .containsExactly(
            "InspectionTest.Timed.choose reads the wall clock (LocalDate.now) in place of now()");
    assertThat(hazards(new Choosing(() -> count++)))
        .singleElement()
        .asString()
        .endsWith("static field InspectionTest.count");
  }

  @Test
  void theAnnotationSilencesAFieldOrAMethodWithAllThatItCalls() {
    assertThat(
            hazards(
                new Case() {
                  @Override
                  void run() {
                    profiled++;
                  }
                }))
        .isEmpty();
    assertThat(
            hazards(
                new Case() {
                  @Deterministic
                  @Override
                  void run() {
                    own[0] = Registry.instance().take() + new Timed().choose();
                  }
                }))
        .isEmpty();
  }

  @Test
  void theSameClassesAreReadOnce() {
    assertThat(hazards(new Choosing(new Timed()))).isSameAs(hazards(new Choosing(new Timed())));
  }

  /** Defines a class again, and serves its file with another major version. */
  private static final class VersionChangingLoader extends ClassLoader {
    private final byte[] classFile;
    final Class<?> copy;

    VersionChangingLoader(Class<?> type, int majorVersion) throws IOException {
      try (InputStream file =
          type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
        classFile = file.readAllBytes();
      }
      copy = defineClass(type.getName(), classFile, 0, classFile.length);
      ByteBuffer.wrap(classFile).putShort(6, (short) majorVersion);
    }

    @Override
    public InputStream getResourceAsStream(String name) {
      return new ByteArrayInputStream(classFile);
    }
  }

  @Test
  void aClassFileFromAJdkNewerThanAsmIsStillRead() throws IOException {
    Class<?> newer = new VersionChangingLoader(Registry.class, 200).copy;
    assertThat(new ClassFiles().method(newer, "take", "()J")).isNotNull();
  }
}
