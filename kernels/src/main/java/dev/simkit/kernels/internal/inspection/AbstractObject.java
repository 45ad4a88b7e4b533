package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.RandomStream;
import dev.simkit.api.internal.object.ClassDescription;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.api.internal.object.ValueType;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Stands for all objects of one of the model's classes, or for the lambdas, arrays or JDK objects
 * that are made or found in one place. Its variants are the same objects, reached in another way.
 */
final class AbstractObject {
  // An array or JDK object has a slot for each type argument: 0 for items or keys, 1 for values.
  // A function has its arguments in those two.
  static final int RESULT = 2;
  static final int FUNCTIONS = 3;
  static final int FIRST_CAPTURED = 4;

  /** What else is known of an object; all but the first two come from the state. */
  enum Trait {
    /** Its class may be a subclass of its type. */
    INEXACT,
    /** Nothing can change it, though it may lead to what can be changed. */
    FIXED,
    /** A lambda in the state that may be another of the same type. */
    GUESSED,
    HASH_ORDERED,
    ACCESS_ORDERED,
    /** A stream that may lead to a file or socket. */
    EXTERNAL,
    /** A function that the JDK has composed of others, which it does not show. */
    OPAQUE
  }

  final Class<?> type;
  final boolean isValue;
  final AbstractObject original;
  final Set<Trait> traits;
  final Map<Integer, Variable> slots;

  /** For a lambda, what makes it; and its entry in each context that has been reached. */
  @Nullable Operation site;

  final Map<Context, Operation> entries = new HashMap<>();

  /** The name of the hash table whose order it has or, for a string, what it shows of one. */
  @Nullable String disorder;

  /** The static or enum field through which it was reached. */
  @Nullable Field root;

  boolean isVouchedFor;

  private final List<AbstractObject> variants = new ArrayList<>(0);

  AbstractObject(Class<?> type) {
    this.type = type;
    isValue = ValueType.of(type) != null;
    original = this;
    traits = EnumSet.noneOf(Trait.class);
    slots = new TreeMap<>();
    variants.add(this);
  }

  private AbstractObject(AbstractObject original) {
    this.original = original;
    type = original.type;
    isValue = original.isValue;
    traits = original.traits;
    slots = original.slots;
    site = original.site;
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  AbstractObject variant(@Nullable String shown, @Nullable Field through, boolean vouched) {
    for (AbstractObject known : original.variants) {
      if (Objects.equals(known.disorder, shown)
          && Objects.equals(known.root, through)
          && known.isVouchedFor == vouched) {
        return known;
      }
    }
    AbstractObject made = new AbstractObject(original);
    made.disorder = shown;
    made.root = through;
    made.isVouchedFor = vouched;
    original.variants.add(made);
    return made;
  }

  /** Returns it as reached through a static or enum field, or through what is vouched for. */
  AbstractObject reached(@Nullable Field through, boolean vouched) {
    if (vouched || isVouchedFor) {
      return variant(null, null, true);
    }
    return through == null || root != null || isConstant()
        ? this
        : variant(disorder, through, false);
  }

  /** Returns whether it is a value, or holds no state. */
  boolean isConstant() {
    return isValue
        || (Introspection.isJdk(type)
            && ClassDescription.ofClass(type).kind == ClassDescription.Kind.STATELESS);
  }

  boolean isGenerator() {
    return RandomGenerator.class.isAssignableFrom(type) || type == RandomStream.class;
  }

  boolean mayBeA(Class<?> other) {
    return other.isAssignableFrom(type)
        || (is(Trait.INEXACT) && type.isAssignableFrom(other) && !ClassFiles.isModels(other))
        || (site != null && other == Serializable.class);
  }
}
