package dev.simkit.api.internal.object;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.state.LongArray;
import dev.simkit.api.state.LongMap;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImmutabilityTest {
  private final Values values = new Values();

  private enum Colour {
    RED,
    GREEN {}
  }

  private record Wrap(Object value) {}

  private record Primitives(boolean flag, char letter, long whole, double real) {}

  private record Table(@ReadOnly Object next) {}

  @ReadOnly
  static final class Trusted {
    int[] anything = {1};
  }

  static class Base {
    int changes;
  }

  static final class Derived extends Base {}

  static final class Job {
    final List<Integer> steps;

    Job(List<Integer> steps) {
      this.steps = steps;
    }
  }

  static final class SelfReference {
    final Object self = this;
  }

  @Test
  void valuesThatCannotChangeAreImmutableAloneOrWrapped() {
    assertThat(
            List.of(
                "text",
                1,
                2.0,
                'c',
                BigDecimal.TEN,
                Colour.GREEN,
                Duration.ofSeconds(1),
                Optional.of(1),
                List.of(1, 2, 3).subList(0, 2),
                Set.of(1),
                Map.of(1, "a"),
                Collections.emptyList(),
                Stream.of(1).toList(),
                new Wrap(null),
                new Primitives(true, 'c', 1, 2),
                new Table(new int[1]),
                new Trusted()))
        .allMatch(values::isImmutable)
        .allMatch(value -> values.isImmutable(new Wrap(List.of(value))));
  }

  @Test
  void anythingThatCanChangeIsFoundHoweverItIsWrapped() {
    int[] captured = {0};
    Runnable lambda = () -> captured[0]++;
    assertThat(
            List.of(
                new int[0],
                new ArrayList<>(),
                Arrays.asList(1),
                new BitSet(),
                Collections.unmodifiableList(new ArrayList<>()),
                List.of(1).iterator(),
                new AtomicLong(),
                new Derived(),
                new LongArray(1),
                new LongMap(),
                lambda))
        .noneMatch(values::isImmutable)
        .noneMatch(value -> values.isImmutable(new Wrap(Optional.of(value))))
        .noneMatch(value -> values.isImmutable(Map.of(1, List.of(value))));
  }

  @Test
  void aCycleIsRefusedInsteadOfFollowedForEver() {
    assertThatThrownBy(() -> new FrozenPayload(new SelfReference(), values).copy())
        .hasMessageContaining("is in a cycle");
  }

  @Test
  void aRefusedPayloadNamesTheMutablePart() {
    assertThatThrownBy(() -> new FrozenPayload(new Wrap(new long[1]), values).copy())
        .hasMessageContainingAll("Wrap", "long[]");
  }

  @Test
  void hashesDependOnContentsAndOnTheOrderOfListsButNotOfSets() {
    assertThat(values.payloadHash(new Wrap(Set.of("a", "b"))))
        .isEqualTo(values.payloadHash(new Wrap(Set.of("b", "a"))));
    assertThat(
            Stream.of(
                    List.of(1, 2),
                    List.of(2, 1),
                    Map.of(1, 2),
                    Map.of(2, 1),
                    Colour.RED,
                    Colour.GREEN,
                    new Primitives(false, 'a', 0, 0),
                    new Primitives(true, 'a', 0, 0),
                    new Primitives(false, 'b', 0, 0),
                    new Primitives(false, 'a', 1, 0),
                    new Primitives(false, 'a', 0, -0.0))
                .map(values::payloadHash))
        .doesNotHaveDuplicates()
        .doesNotContain(0);
  }

  /** Recorded, not derived: an enum's own hash code would differ from one JVM to the next. */
  @Test
  void aHashIsTheSameInEveryJvm() {
    assertThat(values.payloadHash(Map.of(Colour.RED, Set.of("a", "b", "c"), 1.5, 'x')))
        .isEqualTo(328695227);
  }

  private static Wrap chain(int links, Object end) {
    Wrap tip = new Wrap(end);
    for (int i = 1; i < links; i++) {
      tip = new Wrap(i % 3 == 0 ? Collections.unmodifiableList(List.of(tip)) : tip);
    }
    return tip;
  }

  @Test
  void aChainOfAnyLengthIsJudgedByItsLastLink() {
    assertThat(values.isImmutable(chain(20_000, "end"))).isTrue();
    assertThat(values.isImmutable(chain(20_000, new int[1]))).isFalse();
    assertThat(values.payloadHash(chain(20_000, "end")))
        .isEqualTo(values.payloadHash(chain(20_000, "end")))
        .isNotEqualTo(values.payloadHash(chain(20_000, "other")));
  }

  @Test
  void whatItRemembersOfAGrowingChainChangesNoHash() {
    Object tip = "end";
    for (int i = 0; i < 100; i++) {
      tip = new Wrap(i % 7 == 0 ? Collections.nCopies(40, tip) : tip);
      assertThat(values.payloadHash(tip)).isEqualTo(new Values().payloadHash(tip)).isNotZero();
    }
  }

  @Test
  void aPayloadsListsAreFrozenInACopyUnlessThatWouldLoseAnIdentity() {
    List<Integer> items = new ArrayList<>(List.of(1, 2));
    Object frozen = new FrozenPayload(new Wrap(Optional.of(items)), values).copy();
    items.clear();
    assertThat(frozen).isEqualTo(new Wrap(Optional.of(List.of(1, 2))));

    assertThatThrownBy(() -> new FrozenPayload(new Job(items), values).copy())
        .hasMessageContaining("Job is not");
  }
}
