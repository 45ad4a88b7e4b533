package dev.simkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LpTest {
  private record Packet(int size) {}

  private static long fingerprintAfter(Consumer<Lp> send) {
    SingleLpFixture fixture = new SingleLpFixture();
    send.accept(fixture.lp);
    fixture.step(event -> {});
    return fixture.fingerprint();
  }

  @Test
  void forwardingKeepsAllButTheTime() {
    SingleLpFixture fixture = new SingleLpFixture();
    Packet packet = new Packet(53);
    fixture.lp.message(65_535).priority(-128).a(1).b(-2).c(3).payload(packet).send(0, 4);
    fixture.step(event -> fixture.lp.forward(event, 0, 6));
    List<Object> seen = new ArrayList<>();

    fixture.step(
        e ->
            seen.addAll(
                List.of(
                    e.time(),
                    e.kind(),
                    e.priority(),
                    e.a(),
                    e.b(),
                    e.c(),
                    e.payload(Packet.class))));

    assertThat(seen).containsExactly(10L, 65_535, -128, 1L, -2L, 3L, packet);
  }

  @Test
  void aNewMessageKeepsNothingOfTheLast() {
    SingleLpFixture fixture = new SingleLpFixture();
    fixture.lp.message(1).priority(5).a(1).b(2).c(3).payload("old").send(0, 1);
    fixture.lp.message(2).send(0, 2);
    fixture.step(event -> {});

    fixture.step(
        event -> {
          assertThat(event.priority() | event.a() | event.b() | event.c()).isZero();
          assertThatThrownBy(() -> event.payload(String.class)).hasMessageContaining("no payload");
        });
    assertThat(fixture.lp.now()).isEqualTo(2);
  }

  @Test
  void everyPartOfAnEventEntersTheFingerprint() {
    Stream<Consumer<Lp>> sends =
        Stream.of(
            lp -> lp.send(0, 1, 0),
            lp -> lp.send(0, 2, 0),
            lp -> lp.send(0, 1, 1),
            lp -> lp.send(0, 1, 0, 1),
            lp -> lp.send(0, 1, 0, 0, 1),
            lp -> lp.send(0, 1, 0, 0, 0, 1),
            lp -> lp.message(0).priority(1).send(0, 1),
            lp -> lp.message(0).payload(new Packet(1)).send(0, 1),
            lp -> lp.message(0).payload(new Packet(2)).send(0, 1));

    assertThat(sends.map(LpTest::fingerprintAfter)).doesNotHaveDuplicates();
  }

  @Test
  void kindsAndPrioritiesOutsideTheirRangesAreRefused() {
    Lp lp = new SingleLpFixture().lp;

    assertThatThrownBy(() -> lp.send(0, 1, 65_536)).hasMessageContaining("0 to 65535");
    assertThatThrownBy(() -> lp.timer(-1)).hasMessageContaining("0 to 65535");
    assertThatThrownBy(() -> lp.message(0).priority(128)).hasMessageContaining("-128 to 127");
  }

  @Test
  void aConstructorCannotSendOrDraw() {
    assertThatThrownBy(() -> build(lp -> lp.send(0, 1, 0)))
        .hasMessageContainingAll("hasty", "constructor", "initialize()");
    assertThatThrownBy(() -> build(lp -> lp.random().nextInt(6)))
        .hasMessageContainingAll("hasty", "random number", "initialize()");
  }

  private static void build(Consumer<Lp> construction) {
    Model model = new Model();
    model.add(
        "hasty",
        () -> {
          Lp lp =
              new Lp() {
                @Override
                protected void process(Event event) {}
              };
          construction.accept(lp);
          return lp;
        });
    Lps.build(RunPlan.of(Simulation.of(model)), 0);
  }
}
