package dev.simkit.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.object.ClassDescription;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnusedVariable") // The fields are only listed.
class ClassDescriptionTest {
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
    assertThat(ClassDescription.of(new Derived()).nonFinal)
        .extracting(Field::getName)
        .containsExactlyInAnyOrder("inherited", "anything", "text", "readOnly");
  }

  @Test
  void theFieldsToFollowAreThoseThatMayLeadToSomethingMutable() {
    assertThat(ClassDescription.of(new Derived()).references)
        .extracting(Field::getName)
        .containsExactlyInAnyOrder("finalArray", "anything");
  }

  @Test
  void theKernelsOwnFieldsInAnLpAreLeftOut() {
    assertThat(ClassDescription.ofClass(HoldingLp.class).nonFinal)
        .extracting(Field::getName)
        .containsExactlyInAnyOrder("count", "held");
  }
}
