package dev.simkit.federation.internal.time;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.object.Introspection;
import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.ValueReader;
import dev.simkit.kernels.internal.io.ValueWriter;
import dev.simkit.kernels.internal.run.ModelCode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A payload arrives as a copy, so this refuses one that the model could tell from the original. */
final class PayloadReader extends ValueReader {
  private final ModelCode code;

  PayloadReader(ClassLoader modelClasses, ModelCode code) {
    super(modelClasses);
    this.code = code;
  }

  @Override
  protected @Nullable Object read(ValueWriter.Encoding encoding, BinaryReader in, int nesting) {
    Object value = super.read(encoding, in, nesting);
    Optional<String> use = value == null ? Optional.empty() : code.identityUse(value.getClass());
    if (value != null && use.isPresent()) {
      throw new ModelException(
          "a payload's %s cannot travel between processes, as it arrives as a copy, and %s; compare it with equals"
              .formatted(Introspection.typeNameOf(value), use.get()));
    }
    return value;
  }
}
