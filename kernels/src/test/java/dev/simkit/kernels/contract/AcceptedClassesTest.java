package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Deterministic;
import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.JdkAdapter;
import dev.simkit.api.internal.object.ValueType;
import dev.simkit.kernels.contract.AcceptedClasses.Sample;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * What one part of SimKit accepts, all do. {@code FederationSampleTest} has the federation's part.
 */
class AcceptedClassesTest {
  private static final String EAGER =
      "pilot=0 partition=round-robin window=off batch=1 wait-queue=off ";

  /** Changes and shows its samples at the times 1 to 9, and for a straggler. */
  @Deterministic // It sorts what it shows of a hash table.
  private static final class Keeper extends Lp {
    private final Gate gate;
    @ReadOnly private final Supplier<Sample> maker;
    private final boolean makesAnother;
    private final Sample first;
    private Sample second;

    Keeper(Gate gate, Supplier<Sample> maker, boolean makesAnother) {
      this.gate = gate;
      this.maker = maker;
      this.makesAnother = makesAnother;
      first = maker.get();
      second = first;
    }

    @Override
    protected void initialize() {
      LongStream.rangeClosed(1, 9).forEach(time -> send(self(), time, 0));
    }

    @Override
    protected void process(Event event) {
      second = now() == 2 && makesAnother ? maker.get() : second;
      for (Sample sample : List.of(first, second)) {
        AcceptedClasses.change(sample.behind(), random().nextInt(10));
        trace(AcceptedClasses.show(sample.shown()));
      }
      if (now() == 9) {
        gate.open();
      }
    }
  }

  private static Stream<Supplier<Sample>> fresh() {
    // Each call makes the values anew, so that a checkpoint cannot store them by number.
    Stream<Supplier<Sample>> values =
        IntStream.range(0, AcceptedClasses.values().size())
            .mapToObj(i -> () -> new Sample(AcceptedClasses.values().get(i), ""));
    return Stream.concat(values, AcceptedClasses.mutables().stream());
  }

  @Test
  void everyRowOfBothTablesHasASample() {
    List<ClassDescription> sampled =
        Stream.concat(fresh(), AcceptedClasses.initialOnly().stream())
            .map(maker -> ClassDescription.of(maker.get().shown()))
            .toList();

    assertThat(sampled.stream().map(type -> type.type.getName()))
        .containsAll(
            Stream.of(JdkAdapter.values())
                .filter(
                    adapter ->
                        adapter.form == JdkAdapter.Form.FIXED
                            || adapter.form == JdkAdapter.Form.MUTABLE)
                .flatMap(adapter -> adapter.classNames().stream())
                .filter(name -> !name.equals(EnumSet.class.getName()))
                .toList());
    assertThat(
            EnumSet.complementOf(
                EnumSet.copyOf(
                    sampled.stream()
                        .map(type -> type.valueType)
                        .filter(Objects::nonNull)
                        .toList())))
        .containsExactly(
            ValueType.NULL,
            ValueType.RECORD,
            ValueType.LIST,
            ValueType.SET,
            ValueType.MAP,
            ValueType.OPTIONAL);
  }

  @TestFactory
  Stream<DynamicTest> eachSurvivesRollbackCoastingACheckpointAndTheCheck() {
    return Stream.concat(
        fresh().map(maker -> test(maker, true)),
        AcceptedClasses.initialOnly().stream().map(maker -> test(maker, false)));
  }

  private static DynamicTest test(Supplier<Sample> maker, boolean makesAnother) {
    Function<Gate, Simulation> simulation =
        gate -> {
          Model model = ContractPart.newModel();
          model.add("late", RollbackContract.late(gate, lp -> lp.post(1, 6, 0)));
          model.add("keeper", () -> new Keeper(gate, maker, makesAnother));
          return Simulation.of(model);
        };
    return DynamicTest.dynamicTest(
        maker.get().shown().getClass().getName(),
        () -> {
          ObservedRun sequential = Setup.SEQUENTIAL.run(simulation.apply(Gate.opened()));
          assertThat(sequential.answer().error()).isNull();
          Answer expected = sequential.answer();

          ObservedRun undone = new Setup("warp", 2, EAGER).run(simulation.apply(Gate.closed()));
          undone.mustGive(expected);
          undone.mustHaveRolledBack();

          ObservedRun coasted =
              new Setup("warp", 2, EAGER + "state-saving=periodic saving-interval=3")
                  .run(simulation.apply(Gate.closed()));
          coasted.mustGive(expected);
          assertThat(coasted.stat("coastedEvents")).isPositive();

          Legs.on(Setup.SEQUENTIAL, 1, 5)
              .throughFiles(() -> simulation.apply(Gate.opened()))
              .mustGive(expected);
          assertThat(simulation.apply(Gate.opened()).check().fingerprint())
              .isEqualTo(sequential.report().fingerprint());
        });
  }
}
