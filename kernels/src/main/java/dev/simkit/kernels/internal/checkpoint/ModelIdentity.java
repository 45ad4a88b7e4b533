package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.kernels.internal.io.BinaryReader;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What must be the same in two builds of a model for the state of one to fit the other.
 *
 * @param modelHash of the LPs' names and the channels
 * @param constantsHash of the objects that the LPs start with, less what a checkpoint overwrites
 * @param valuesHash of the rest
 * @param classes the {@linkplain StoredClass#description description} of each of their classes and
 *     of those with the model's code; and under {@link #STATICS}, a hash of what else that code
 *     reads
 */
record ModelIdentity(
    long modelHash, long constantsHash, long valuesHash, Map<String, String> classes) {
  static final String STATICS = "static fields";

  BinaryWriter writeTo(BinaryWriter out) {
    out.putLong(modelHash).putLong(constantsHash).putLong(valuesHash).putInt(classes.size());
    classes.forEach((name, description) -> out.putText(name).putText(description));
    return out;
  }

  static ModelIdentity read(BinaryReader in) {
    ModelIdentity identity =
        new ModelIdentity(in.getLong(), in.getLong(), in.getLong(), new LinkedHashMap<>());
    for (int left = in.getCount(); left > 0; left--) {
      identity.classes.put(in.getText(), in.getText());
    }
    return identity;
  }

  /**
   * Returns how the present build differs from this one, if in more than its values.
   *
   * @param codeIsKnown whether the code is known to be the same, which matters for a file that
   *     names only the classes of its state
   */
  Optional<String> difference(ModelIdentity present, boolean codeIsKnown) {
    for (Map.Entry<String, String> now : present.classes.entrySet()) {
      String stored = classes.get(now.getKey());
      if (now.getKey().equals(STATICS)) {
        continue;
      }
      if (stored == null && !codeIsKnown) {
        return Optional.of("it does not say whether the class " + now.getKey() + " is the same");
      }
      if (stored != null && !stored.equals(now.getValue())) {
        return Optional.of(StoredClass.describeChange(now.getKey(), stored, now.getValue()));
      }
    }
    if (modelHash != present.modelHash) {
      return Optional.of("the model's LPs or channels have changed");
    }
    if (constantsHash != present.constantsHash) {
      return Optional.of("the LPs are built with other parameters or data");
    }
    return !coversStatics() || Objects.equals(classes.get(STATICS), present.classes.get(STATICS))
        ? Optional.empty()
        : Optional.of("the model's static fields or read-only data have other values");
  }

  /** Returns false for a file that has kept the identity of neither statics nor values. */
  boolean coversStatics() {
    return classes.containsKey(STATICS);
  }
}
