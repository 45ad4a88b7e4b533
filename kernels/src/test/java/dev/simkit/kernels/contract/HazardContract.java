package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.kernels.contract.modular.Modular;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Ordinary Java that could change the answer runs only unbroken on CelKit, with a warning. */
interface HazardContract extends ContractPart {
  final class Careless {
    enum Kind {
      JOB;

      @SuppressWarnings("ImmutableEnumChecker")
      long made;
    }

    static final Holders.Box SINGLETON = new Holders.Box("");
    static final Set<String> PEERS = Set.of("north", "south");
    static final Map<Integer, Integer> RECENT = new LinkedHashMap<>(4, 0.75f, true);
    static long made;

    record Flow(Kind kind, int port) {}

    record Counted(int rank) implements Comparable<Counted> {
      @Override
      public int compareTo(Counted other) {
        made++;
        return Integer.compare(rank, other.rank);
      }
    }

    private Careless() {}
  }

  /** An LP with one event, in which it computes something. */
  abstract class Computing extends Holders.Once {
    long result;

    abstract long compute();

    @Override
    protected void process(Event event) {
      result = compute();
    }
  }

  @Test
  default void staticsGeneratorsAndClocksAreNamed() {
    useStaticsGeneratorsAndClocks(subject());
  }

  private static void useStaticsGeneratorsAndClocks(KernelUnderTest subject) {
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return Careless.made++;
              }
            },
        "HazardContract.java:",
        "Careless.made");
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return Careless.Kind.JOB.made++;
              }
            },
        "Careless.Kind.made");
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                Careless.SINGLETON.contents = "changed";
                return 0;
              }
            },
        "Careless.SINGLETON");
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return Math.round(Math.random());
              }
            },
        "Math.random");
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return System.nanoTime();
              }
            },
        "System.nanoTime");
  }

  @Test
  default void soIsAStaticThatChangesInACallbackOrInALookUp() {
    changeStaticsIndirectly(subject());
  }

  private static void changeStaticsIndirectly(KernelUnderTest subject) {
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return Collections.max(List.of(new Careless.Counted(1), new Careless.Counted(2)))
                    .rank();
              }
            },
        "compareTo",
        "Careless.made");
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return Careless.RECENT.getOrDefault(1, 0);
              }
            },
        "Careless.RECENT");
  }

  @Test
  default void soAreHashOrderAndIdentityHashesHoweverTheyShow() {
    showHashes(subject());
  }

  private static void showHashes(KernelUnderTest subject) {
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return Careless.PEERS.iterator().next().charAt(0);
              }
            },
        "order");
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return Collections.max(Careless.PEERS, Comparator.comparingInt(String::length))
                    .charAt(0);
              }
            },
        "order");
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return ("" + Careless.PEERS).charAt(1);
              }
            },
        "order");
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return new HashSet<>(Careless.PEERS).removeIf(peer -> random().chance(0.5)) ? 1 : 0;
              }
            },
        "order");
    mustName(
        subject,
        () ->
            new Computing() {
              @Override
              long compute() {
                return new Careless.Flow(Careless.Kind.JOB, 1).hashCode();
              }
            },
        "hash");
  }

  final class Peeking extends Computing {
    static final Peeking[] ALL = new Peeking[2];

    @Override
    protected void initialize() {
      ALL[self()] = this;
      super.initialize();
    }

    @Override
    long compute() {
      return ALL[1 - self()].result + 1;
    }
  }

  final class Lending extends Computing {
    static final long[][] ROWS = new long[2][1];
    long[] own;

    @Override
    protected void initialize() {
      own = ROWS[self()];
      super.initialize();
    }

    @Override
    long compute() {
      own[0] = ROWS[1 - self()][0] + 1;
      return own[0];
    }
  }

  @Test
  default void soIsAnotherLpOrItsStateBehindAStaticTable() {
    mustName(subject(), Peeking::new, "Peeking.ALL");
    mustName(subject(), Lending::new, "Lending.ROWS");
  }

  /** Its author means to read the LPs after the run. */
  final class Registered extends Holders.Once {
    static final List<Registered> ALL = Collections.synchronizedList(new ArrayList<>());

    Registered() {
      ALL.add(this);
    }
  }

  @Test
  default void aTableOfLpsThatNoHandlerReadsDoesNoHarm() {
    assertThat(warningsOf(StateContract.pair(Registered::new))).isEmpty();
    Registered.ALL.clear();
  }

  @Deterministic
  final class Profiled extends Computing {
    @Override
    long compute() {
      return Math.min(0, Careless.PEERS.iterator().next().length() + ++Careless.made);
    }
  }

  @Test
  default void whatTheAuthorVouchesForRunsWithoutAWord() {
    assertThat(warningsOf(StateContract.pair(Profiled::new))).isEmpty();
  }

  /** CelKit warns; any other kernel refuses before the first event, and so does a checkpoint. */
  private static void mustName(KernelUnderTest subject, Supplier<Lp> factory, String... words) {
    ObservedRun run = subject.apart(2, "").run(Simulation.of(StateContract.pair(factory)));
    if (subject.name().equals("cel")) {
      assertThat(run.answer().error()).isNull();
      assertThat(String.join("\n", run.report().warnings())).contains(words);
      run =
          Legs.on(Setup.SEQUENTIAL, 1)
              .throughFiles(() -> Simulation.of(StateContract.pair(factory)));
    }
    assertThat(run.answer().error()).contains(words).contains("@Deterministic");
  }

  @Test
  default void whatLpsShareThroughAJdkWrapperIsRefusedByName() {
    assumeTrue(subject().usesEveryThread());
    List<UnaryOperator<Object>> wrappers =
        List.of(
            AtomicReference::new,
            shared -> new AtomicReferenceArray<>(new Object[] {shared}),
            shared -> Map.entry("key", shared),
            Collections::singletonList,
            shared -> Collections.unmodifiableList(Arrays.asList(shared)),
            shared -> Collections.synchronizedList(Arrays.asList(shared)),
            shared -> Comparator.comparing((Integer index) -> ((long[]) shared)[index]));
    for (UnaryOperator<Object> wrapper : wrappers) {
      long[] shared = new long[1];
      assertThat(
              run(StateContract.pair(() -> new Holders.Holder(wrapper.apply(shared))))
                  .answer()
                  .error())
          .contains("Holder.held", "share a mutable long[]");
    }
  }

  @Test
  default void aJdkWrapperThatCannotBeSeenIntoIsNamed() {
    List<Long> numbers = new ArrayList<>(List.of(1L, 2L));
    Consumer<Long> adder = numbers::add;
    for (Supplier<Object> view :
        List.<Supplier<Object>>of(
            () -> numbers.subList(0, 1), numbers::iterator, () -> adder.andThen(number -> {}))) {
      mustName(
          subject(),
          () -> new Holders.Holder(view.get()),
          "Holder.held is a",
          "cannot be seen into");
    }
  }

  @Test
  default void lpsMayShareTheJdksImmutableValuesAndLoggers() {
    Object shared =
        List.of(
            OptionalLong.of(3),
            Pattern.compile("a+"),
            Comparator.comparing(String::length).reversed(),
            Comparator.comparingInt(String::length),
            String.CASE_INSENSITIVE_ORDER,
            Function.identity(),
            Locale.CANADA,
            Path.of("a"),
            Logger.getLogger("model"),
            System.getLogger("model"));
    assertThat(warningsOf(StateContract.pair(() -> new Holders.Holder(shared)))).isEmpty();
  }

  @Test
  default void aNamedModuleThatOpensNothingIsToldTheLineToAdd()
      throws ReflectiveOperationException {
    assertThat(run(NamedModule.load(false).apply(false)).answer().error())
        .contains("'opens " + NamedModule.PACKAGE + ";'", "module-info.java of app");
  }

  @Test
  default void withThatLineItWorksAsOnTheClassPath() throws ReflectiveOperationException {
    assumeTrue(subject().pausesInMemory(), "a federation loads payloads through the class path");
    for (boolean shares : new boolean[] {false, true}) {
      run(NamedModule.load(true).apply(shares)).mustGive(run(new Modular().apply(shares)).answer());
    }
  }

  private List<String> warningsOf(Model model) {
    ObservedRun run = run(model);
    assertThat(run.answer().error()).isNull();
    return run.report().warnings();
  }

  private ObservedRun run(Model model) {
    return subject().apart(2, "").run(Simulation.of(model));
  }
}
