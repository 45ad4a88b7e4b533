package dev.simkit.federation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.api.Simulation;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A process belongs to its federation before it has a model. */
@Timeout(60)
class MemberTest {
  private static final Duration LONG = Duration.ofSeconds(30);

  @TempDir private Path folder;

  @AfterEach
  void leaveNoFile() {
    assertThat(folder).isEmptyDirectory();
  }

  private static Simulation simulation() {
    return Simulation.of(ScriptedLp.model(2, lp -> {})).threads(1).until(5);
  }

  @Test
  void aProcessThatIsStillBuildingItsModelHasJoined() {
    CompletableFuture<Boolean> allJoined = new CompletableFuture<>();
    try (Rendezvous rendezvous = Rendezvous.open(2, folder)) {
      List<Ranks.Result> results =
          Ranks.run(
              2,
              rank -> {
                Member member = rendezvous.join(rank, LONG, LONG, Optional::empty);
                if (rank == 1) {
                  allJoined.join(); // its build, which lasts until rank 0 has heard from it
                }
                try {
                  return member.run(
                      () -> {
                        allJoined.complete(true);
                        return Ranks.job(simulation());
                      });
                } finally {
                  allJoined.complete(false);
                }
              });

      assertThat(results).allMatch(result -> result.thrown() == null);
      assertThat(results.get(0).report().fingerprint()).isEqualTo(simulation().run().fingerprint());
    }
  }

  @Test
  void aBuildThatFailsInOneProcessEndsAllWithItsCause() {
    try (Rendezvous rendezvous = Rendezvous.open(2, folder)) {
      List<Ranks.Result> results =
          Ranks.run(
              2,
              rank ->
                  rendezvous
                      .join(rank, LONG, LONG, Optional::empty)
                      .run(
                          () -> {
                            if (rank == 1) {
                              throw new InputException("there is no map");
                            }
                            return Ranks.job(simulation());
                          }));

      for (Ranks.Result result : results) {
        assertThat(result.thrown())
            .isInstanceOf(InputException.class)
            .hasMessage("rank 1: there is no map");
      }
    }
  }

  @Test
  void aProcessThatNeverStartsIsNamedWithTheOptionForTheLimit() {
    try (Rendezvous rendezvous = Rendezvous.open(2, folder)) {
      assertThatThrownBy(() -> rendezvous.join(0, Duration.ofMillis(10), LONG, Optional::empty))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessage(
              "rank 1: it did not start within 0.01 s; kernel.join-timeout sets that limit");
    }
  }
}
