package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.ReadOnly;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnusedVariable") // The fields are only listed.
class FieldLayoutTest {
  private static class Base {
    private int inherited;
  }

  private static final class Derived extends Base {
    static final long[] STATIC = {};
    final long[] finalArray = {};
    @Nullable Object anything;
    @Nullable String text;
    @ReadOnly long[] readOnly = {};
  }

  @Test
  void theFieldsToSaveAreThoseThatAreNotFinalIncludingInheritedOnes() {
    assertThat(FieldLayout.of(new Derived()).nonFinal())
        .extracting(Field::getName)
        .containsExactlyInAnyOrder("inherited", "anything", "text", "readOnly");
  }

  @Test
  void theFieldsToFollowAreThoseThatMayLeadToSomethingMutable() {
    assertThat(FieldLayout.of(new Derived()).references())
        .extracting(Field::getName)
        .containsExactlyInAnyOrder("finalArray", "anything");
  }

  @Test
  void theKernelsOwnFieldsInAnLpAreLeftOut() {
    assertThat(FieldLayout.ofClass(HoldingLp.class).nonFinal())
        .extracting(Field::getName)
        .containsExactlyInAnyOrder("count", "held");
  }
}
