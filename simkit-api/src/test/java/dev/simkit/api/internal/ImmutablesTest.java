package dev.simkit.api.internal;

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

class ImmutablesTest {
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
        .allMatch(Immutables::isImmutable)
        .allMatch(value -> Immutables.isImmutable(new Wrap(List.of(value))));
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
        .noneMatch(Immutables::isImmutable)
        .noneMatch(value -> Immutables.isImmutable(new Wrap(Optional.of(value))))
        .noneMatch(value -> Immutables.isImmutable(Map.of(1, List.of(value))));
  }

  @Test
  void aCycleIsRefusedInsteadOfFollowedForEver() {
    assertThatThrownBy(() -> PayloadHash.of(new SelfReference()))
        .hasMessageContaining("nested at most 200 deep");
  }

  @Test
  void aRefusedPayloadNamesTheMutablePart() {
    assertThatThrownBy(() -> PayloadHash.of(new Wrap(new long[1])))
        .hasMessageContainingAll("Wrap", "long[]");
  }

  @Test
  void hashesDependOnContentsAndOnTheOrderOfListsButNotOfSets() {
    assertThat(PayloadHash.of(new Wrap(Set.of("a", "b"))))
        .isEqualTo(PayloadHash.of(new Wrap(Set.of("b", "a"))));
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
                .map(PayloadHash::of))
        .doesNotHaveDuplicates()
        .doesNotContain(0);
  }

  /** Recorded, not derived: an enum's own hash code would differ from one JVM to the next. */
  @Test
  void aHashIsTheSameInEveryJvm() {
    assertThat(PayloadHash.of(new Wrap(Map.of(Colour.RED, Set.of("a", "b", "c"), 1.5, 'x'))))
        .isEqualTo(536599122);
  }
}
