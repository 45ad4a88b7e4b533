package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Results;
import dev.simkit.api.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An object that an LP keeps and sends is found again by identity, or the model is refused. */
@SuppressWarnings({"ReferenceEquality", "BoxedPrimitiveEquality"})
interface IdentityContract extends ContractPart {
  /**
   * Makes and keeps an object at each step, has it echoed, and counts those that it knows again.
   */
  abstract class Client extends Lp {
    private final Gate gate;
    private final List<Object> open = new ArrayList<>();
    private long found;

    Client(Gate gate) {
      this.gate = gate;
    }

    abstract Object make(long time);

    abstract boolean isSame(Object kept, Object echoed);

    @Override
    protected void initialize() {
      send(self(), 1, 0);
    }

    @Override
    protected void process(Event event) {
      if (event.hasPayload()) {
        Object echoed = event.payload(List.class).get(0);
        found += open.stream().filter(kept -> isSame(kept, echoed)).count();
      } else if (event.a() == 0 && now() <= 9) {
        open.add(make(now()));
        message(0).payload(List.of(open.get(open.size() - 1))).send(0, 20);
        send(self(), 1, 0);
      } else if (now() == 10) {
        gate.open();
      }
    }

    @Override
    protected void report(Results out) {
      out.total("found", found);
    }
  }

  final class Job {}

  record Order(int size) {}

  final class ByEquals extends Client {
    ByEquals(Gate gate) {
      super(gate);
    }

    @Override
    Object make(long time) {
      return new Job();
    }

    @Override
    boolean isSame(Object kept, Object echoed) {
      return kept.equals(echoed);
    }
  }

  final class Records extends Client {
    Records(Gate gate) {
      super(gate);
    }

    @Override
    Object make(long time) {
      return new Order(1);
    }

    @Override
    boolean isSame(Object kept, Object echoed) {
      return (Order) kept == (Order) echoed;
    }
  }

  final class Texts extends Client {
    Texts(Gate gate) {
      super(gate);
    }

    @Override
    Object make(long time) {
      return "order " + time % 2;
    }

    @Override
    boolean isSame(Object kept, Object echoed) {
      return (String) kept == (String) echoed;
    }
  }

  final class Numbers extends Client {
    Numbers(Gate gate) {
      super(gate);
    }

    @Override
    Object make(long time) {
      return 1000 + time % 2;
    }

    @Override
    boolean isSame(Object kept, Object echoed) {
      return (Long) kept == (Long) echoed;
    }
  }

  private static List<Function<Gate, Lp>> clients() {
    return List.of(ByEquals::new, Records::new, Texts::new, Numbers::new);
  }

  /** The echo sends the client a straggler for time 6, which lies between two of its copies. */
  private static Model echoing(Function<Gate, Lp> client, Gate gate) {
    Model model = ContractPart.newModel().channelsBetweenAll(1);
    model.add(
        "echo",
        Actor.of(
            Actor.wakesAt(0),
            (lp, event) -> {
              if (event.hasPayload()) {
                lp.draft().payload(event.payload(Object.class)).send(1, 1);
              } else {
                gate.pass();
                lp.post(1, 6, 1);
              }
            }));
    model.add("client", () -> client.apply(gate));
    return model;
  }

  @Test
  default void eachObjectIsFoundExactlyOnceAfterARollback() {
    assumeTrue(subject().sharesMemory());
    for (Function<Gate, Lp> client : clients()) {
      assertThat(subject().withStraggler(gate -> echoing(client, gate)).totals())
          .containsEntry("found", 9L);
    }
  }

  @Test
  default void andAfterCheckpointsWithObjectsInFlight() {
    assumeTrue(subject().sharesMemory());
    for (Function<Gate, Lp> client : clients()) {
      ObservedRun run =
          Legs.on(subject().apart(2, ""), 4, 15, 25)
              .throughFiles(() -> Simulation.of(echoing(client, Gate.opened())));
      assertThat(run.answer().totals()).containsEntry("found", 9L);
    }
  }

  @Test
  default void aFederationRefusesSuchAPayloadByName() {
    assumeFalse(subject().sharesMemory());
    for (Function<Gate, Lp> client : clients()) {
      assertThat(
              subject()
                  .apart(2, "")
                  .run(Simulation.of(echoing(client, Gate.opened())))
                  .answer()
                  .error())
          .contains("a payload's", "cannot travel between processes");
    }
  }

  record Block(Block parent, int height) {}

  @Test
  default void aChainOfRecordsOfAnyLengthIsSentKeptAndStored() {
    final int links = 3000;
    Supplier<Simulation> chain =
        () -> {
          Model model = ContractPart.newModel().channelsBetweenAll(1);
          model.addAll("miner", 2, index -> new Miner(links));
          return Simulation.of(model);
        };
    ObservedRun run = Legs.on(subject().apart(2, ""), 3).throughFiles(chain);
    assertThat(run.answer().totals()).containsEntry("height", 4L * links + 5L * links);
  }

  /** Two of these extend one chain in turn, five times. */
  final class Miner extends Lp {
    private final int links;
    private Block tip;

    Miner(int links) {
      this.links = links;
    }

    @Override
    protected void initialize() {
      if (self() == 0) {
        send(self(), 1, 0);
      }
    }

    @Override
    protected void process(Event event) {
      tip = event.hasPayload() ? event.payload(Block.class) : null;
      for (int i = 0; i < links; i++) {
        tip = new Block(tip, tip == null ? 1 : tip.height + 1);
      }
      if (now() < 5) {
        message(0).payload(tip).send(1 - self(), 1);
      }
    }

    @Override
    protected void report(Results out) {
      out.total("height", Stream.iterate(tip, block -> block != null, Block::parent).count());
    }
  }
}
